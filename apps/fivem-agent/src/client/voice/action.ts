import { phraseProblem, type VoiceMatch } from '@hotdrop/core/voice';
import { findExport } from '../../shared/find-export';
import { fillIn } from '../../shared/strings';
import { callScript } from '../scripts/calling-back';
import type { Given } from '../scripts/script-table';
import { isPattern } from './targets';

const MAX_PHRASES = 100;

/** What a trigger is told. */
export type Utterance = {
  name: string;
  transcript: string;
  confidence: number;
  phrase: string;
  score: number;
  tier: number;
  extractedVariables: VoiceMatch['values'];
};

type Trigger = (utterance: Utterance) => unknown;

export type ScriptAction = {
  name: string;
  resource: string;
  phrases: string[];
  group: string | undefined;
  layer: string | undefined;
  /** The table that the script passed. */
  definition: unknown;
  run(utterance: Utterance): void;
};

/** `params`, to which the spoken values are added if it has named fields or none. */
function readParams(trigger: Given): (utterance: Utterance) => unknown {
  const params = trigger.find('params', 'args')?.value ?? {};
  // An empty Lua table arrives as a list.
  const takesValues = Array.isArray(params) ? params.length === 0 : typeof params === 'object';
  return ({ extractedVariables }) => (takesValues ? { ...extractedVariables, ...params } : params);
}

function readEvent(event: Given): Trigger {
  const name = event.get('name').text();
  const type = event.find('type')?.text() ?? 'client';
  if (type !== 'client' && type !== 'server') event.get('type').refuse("'client' or 'server'");
  const paramsOf = readParams(event);
  return (utterance) => (type === 'server' ? emitNet : emit)(name, paramsOf(utterance), utterance);
}

function readExport(given: Given): Trigger {
  const [resource, name] = [given.get('resource').text(), given.get('name').text()];
  const paramsOf = readParams(given);
  return (utterance) => {
    const found = findExport(resource, name);
    if (!found) throw new Error(`${resource} has no export called ${name}`);
    return found(paramsOf(utterance), utterance);
  };
}

function readCommand(command: Given): Trigger {
  const template = command.text();
  return ({ extractedVariables }) => {
    // These would end an argument, or start a second command.
    const values = Object.entries(extractedVariables).map(([name, value]) => [
      name,
      String(value).replace(/[;"\r\n]/g, ' '),
    ]);
    ExecuteCommand(fillIn(template, Object.fromEntries(values)));
  };
}

const TRIGGERS: Record<string, (given: Given) => Trigger> = {
  callback: (given) => given.callback(),
  event: readEvent,
  export: readExport,
  command: readCommand,
};

function readTriggers(trigger: Given): Trigger[] {
  const triggers = Object.entries(TRIGGERS).flatMap(([kind, read]) => {
    const given = trigger.find(kind);
    return given ? [read(given)] : [];
  });
  if (triggers.length === 0) trigger.refuse('a table with a callback, event, export or command');
  return triggers;
}

function readPhrases(given: Given): string[] {
  const phrases = given.oneOrMany().map((phrase) => phrase.text());
  if (phrases.length === 0 || phrases.length > MAX_PHRASES) {
    given.refuse(`a list of 1 to ${MAX_PHRASES} phrases`);
  }
  for (const phrase of phrases) {
    const problem = phraseProblem(phrase);
    if (problem) throw new Error(`The phrase "${phrase}" cannot be used. ${problem}`);
  }
  return phrases;
}

export function readAction(resource: string, action: Given): ScriptAction {
  const name = action.get('name').text();
  if (isPattern(name)) action.get('name').refuse('a name that starts with none of # @ * layer:');
  const phrases = readPhrases(action.get('phrases'));
  const triggers = readTriggers(action.get('trigger'));
  return {
    name,
    resource,
    phrases,
    group: action.find('group')?.text(),
    layer: action.find('layer')?.text(),
    definition: action.value,
    run(utterance) {
      for (const trigger of triggers) {
        callScript(resource, `The voice action "${name}"`, () => trigger(utterance));
      }
    },
  };
}
