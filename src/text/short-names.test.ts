import { expect, test } from 'vitest';
import { isQualified, shortNames } from './short-names';

test.each([
  ['app/src/ui/Button.tsx app/src/core/run.ts', 'Button.tsx run.ts'],
  ['a/src/util.ts b/src/util.ts b/src/x.ts', 'a/src/util.ts b/src/util.ts x.ts'],
  ['p/lib/index.ts p/pkg/__init__.py main.ts p/main.ts', 'lib/index.ts pkg/__init__.py main.ts p/main.ts'],
  ['com.shop.Cart com.shop.Cart$Line java.util.List java.awt.List', 'Cart Cart$Line util.List awt.List'],
  ['com.shop.core. com.shop.* org.shop. java.util.', 'core com.shop.* org.shop util'],
  ['com.shop.core com.shop.web java.util.zip', 'core web java.util.zip'],
  ['std::vector app::net::Socket', 'vector Socket'],
  ['main.c util.h a.test.ts Makefile.PL.in', 'main.c util.h a.test.ts Makefile.PL.in'],
  ['3.5 4.25 1/2', '3.5 4.25 1/2'],
  ['2024/05/01 2024/06/02', '2024/05/01 2024/06/02'],
  ['TCP/IP UDP ICMP', 'TCP/IP UDP ICMP'],
])('%s', (names, expected) => expect(shortNames(names.split(' ')).join(' ')).toBe(expected));

test('a path is told by its end, and a sentence or a date by its start', () => {
  const names = ['src/a.ts', 'java.util.List', 'this and/or that', '2024/05/01', 'a.ts'];
  expect(names.map(isQualified)).toEqual([true, true, false, false, false]);
});
