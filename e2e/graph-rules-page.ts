export const FROG = `graph {
  frog: Frog -on-> a: Stone -next-> b: Stone -next-> c: Stone;
  Heron -on-> c;
}
rule hop(out there) {
  frog: Frog;  del frog -on-> here;  here -next-> there;
  not Heron -on-> there;
  new frog -on-> there;
}
rule rest(in stone) { stone[cnew warm]; }
rule dive { del Frog -on-> Pond; }
control { node s; hop(out s); rest(s); hop; }
`;

export const open = (page, program, args = '') =>
  page.goto(`./#language=rewrite&program=${encodeURIComponent(program)}&args=${encodeURIComponent(args)}`);

export const list = (page, name) => page.getByRole('list', { name });
