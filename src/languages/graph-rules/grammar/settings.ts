// What a grammar's settings mean.

import { listed } from '../../../text/words';
import { refuse, type Grammar, type Setting } from './grammar';

/** What follows when a state breaks a constraint: nothing, an error state, or no state at all. */
export type Policy = 'off' | 'silent' | 'error' | 'remove';

const POLICIES: readonly Policy[] = ['off', 'silent', 'error', 'remove'];

export interface Settings {
  readonly isInjective: boolean;
  readonly checksDangling: boolean;
  readonly checksCreatorEdges: boolean;
  readonly forbidsCreated: boolean;
  readonly checksIsomorphism: boolean;
  readonly hasBigNumbers: boolean;
  /** The algebra of terms leaves operations unevaluated. We have only its constants. */
  readonly hasOnlyConstants: boolean;
  readonly typePolicy: Policy;
  readonly deadlockPolicy: Policy;
  readonly actionPolicies: ReadonlyMap<string, Policy>;
}

export function readSettings({ settings }: Grammar): Settings {
  const isOn = (key: string, usual = false): boolean =>
    (choiceOf(key, settings.get(key), ['true', 'false']) ?? String(usual)) === 'true';
  const algebra = choiceOf('algebraFamily', settings.get('algebraFamily'), [
    'default',
    'java',
    'big',
    'term',
  ]);
  const actions = settings.get('actionPolicy');
  const actionPolicies = new Map<string, Policy>();
  for (const word of wordsOf(actions)) {
    const [action, value = ''] = word.split(':');
    const policy = actions && choiceOf(`The policy of ${action}`, { ...actions, value }, POLICIES);
    if (policy) actionPolicies.set(action, policy);
  }
  return {
    isInjective: isOn('matchInjective'),
    checksDangling: isOn('checkDangling'),
    checksCreatorEdges: isOn('checkCreatorEdges'),
    forbidsCreated: isOn('rhsIsNAC'),
    checksIsomorphism: isOn('checkIsomorphism', true),
    hasBigNumbers: algebra === 'big',
    hasOnlyConstants: algebra === 'term',
    typePolicy: choiceOf('typePolicy', settings.get('typePolicy'), POLICIES) ?? 'error',
    deadlockPolicy: choiceOf('deadlockPolicy', settings.get('deadlockPolicy'), POLICIES) ?? 'off',
    actionPolicies,
  };
}

export function wordsOf(setting: Setting | undefined): string[] {
  return setting?.value.match(/\S+/g) ?? [];
}

/** Undefined if the setting is absent or empty, which asks for the default. */
export function choiceOf<Choice extends string>(
  key: string,
  setting: Setting | undefined,
  choices: readonly Choice[],
): Choice | undefined {
  const value = setting?.value.trim();
  if (!setting || !value) return undefined;
  return (
    choices.find((choice) => choice === value.toLowerCase()) ??
    refuse(setting.origin, 'bad-setting', `${key} must be ${listed(choices, 'or')}, not "${value}".`)
  );
}
