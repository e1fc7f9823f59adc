import { countBefore } from '../../general/countBefore';
import type { Position } from './lines';
import { type ScanState, START_STATE } from './state';

export interface Checkpoint extends Position {
  readonly state: ScanState;
}

/** Checkpoints in order, from the document's start. They are kept by field, as an edit may move thousands. */
export class CheckpointList {
  private readonly lines = [0];
  private readonly characters = [0];
  readonly states = [START_STATE];

  get length(): number {
    return this.lines.length;
  }

  at(index: number): Checkpoint {
    const { lines, characters, states } = this;
    return {
      line: lines[index] ?? 0,
      character: characters[index] ?? 0,
      state: states[index] ?? START_STATE,
    };
  }

  /** How many of the leading ones satisfy `isBefore`. */
  countBefore(isBefore: (point: Position) => boolean): number {
    return countBefore(this.lines, (_, index) => isBefore(this.at(index)));
  }

  splice(start: number, removed: number, ...added: Checkpoint[]): void {
    this.lines.splice(start, removed, ...added.map(({ line }) => line));
    this.characters.splice(start, removed, ...added.map(({ character }) => character));
    this.states.splice(start, removed, ...added.map(({ state }) => state));
  }

  /** Moves those from an index on, as the text before them that ended at one place now ends at another. */
  shift(start: number, oldEnd: Position, newEnd: Position): void {
    const { lines, characters } = this;
    const [addedLines, addedCharacters] = [newEnd.line - oldEnd.line, newEnd.character - oldEnd.character];
    const pastLine = countBefore(lines, (line) => line <= oldEnd.line);
    for (let index = start; index < pastLine; index++) (characters[index] as number) += addedCharacters;
    if (addedLines === 0) return;
    for (let index = start; index < lines.length; index++) (lines[index] as number) += addedLines;
  }
}
