import type { z } from 'zod';
import { UserError } from '../user-error';
import { protocolSchema, type Protocol } from './schema';

/** `source` names the file, or the form, in the error. */
export function checkProtocol(data: unknown, source: string): Protocol {
  const result = protocolSchema.safeParse(data, { error: plainMessage });
  if (result.success) return result.data;
  const faults = result.error.issues.slice(0, 3).map(({ path, message }) => `${place(path)} ${message}`);
  throw new UserError('bad-protocol', `${source}: ${faults.join('; ')}.`);
}

export function readProtocol(bytes: Uint8Array, file: string): Protocol {
  let text: string | undefined;
  let data: unknown;
  try {
    text = decodeJson(bytes);
    data = JSON.parse(text);
  } catch (error) {
    const fault =
      text === undefined
        ? 'it is not text in UTF-8 or UTF-16. Save it as UTF-8'
        : `it is not valid JSON${whereInvalid(text, (error as Error).message)}. Correct it`;
    throw new UserError(
      'bad-protocol',
      `${file} is not a protocol: ${fault}, or export a protocol from Planfront and start from that.`,
    );
  }
  return checkProtocol(data, file);
}

/** The parser gives a position for some faults, and the text around it for others. */
function whereInvalid(text: string, message: string): string {
  const position = /at position (\d+)/.exec(message)?.[1];
  if (position) return ` in line ${text.slice(0, Number(position)).split('\n').length}`;
  const around = /, (?:\.{3})?"(.+)"(?:\.{3})? is not valid JSON$/s.exec(message)?.[1];
  return around ? ` near ${around.replace(/\s+/g, ' ').trim()}` : ', as it ends too soon';
}

/** Notepad and PowerShell save JSON with a byte-order mark, or as UTF-16. */
export function decodeJson(bytes: Uint8Array): string {
  const isLittle = bytes[0] === 0xff || (bytes[0] !== 0 && bytes[1] === 0);
  const isBig = bytes[0] === 0xfe || (bytes[0] === 0 && bytes[1] !== 0);
  return new TextDecoder(isLittle ? 'utf-16le' : isBig ? 'utf-16be' : 'utf-8', { fatal: true }).decode(bytes);
}

function plainMessage(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.code === 'unrecognized_keys') {
    return `has the unknown field "${issue.keys.join('", "')}" (correct its spelling, or remove it)`;
  }
  if (issue.code === 'invalid_value') return `must be one of ${issue.values.join(', ')}`;
  if (issue.code !== 'invalid_type') return undefined;
  return issue.input === undefined ? 'is missing' : `must be of the type ${issue.expected}`;
}

function place(path: readonly PropertyKey[]): string {
  const [first, index, ...rest] = path;
  if (first !== 'variables' || typeof index !== 'number')
    return path.length ? `"${path.join('.')}"` : 'the protocol';
  return rest.length ? `"${rest.join('.')}" of variable ${index + 1}` : `variable ${index + 1}`;
}
