import { grouped } from '../mesh/words.ts';
import type { CellWrite } from '../structures/scratch.ts';
import { type Read, traceCollector } from '../structures/trace.ts';
import {
  emptyRecording,
  type Moment,
  type Recording,
  type Reference,
  SCRIPT_LIMITS,
  type Shown,
} from './recording.ts';

/** A script can replace JSON itself, so nothing that it sends is taken on trust. */
function parseShown(value: unknown): Shown {
  return (Array.isArray(value) ? value.slice(0, 2000) : []).map((token): string | Reference => {
    if (typeof token === 'string') return token.slice(0, 2000);
    if (typeof token?.table === 'string')
      return { table: token.table.slice(0, 40), row: Math.trunc(Number(token.row)) };
    return ['vertex', 'face', 'travel'].includes(token?.kind)
      ? { kind: token.kind, id: Math.trunc(Number(token.id)) }
      : '?';
  });
}

/** All that is recorded, as text, may come to this much. */
const RECORDED_CHARACTERS = 30_000_000;

/** Notes what a script does, holds it to its limits, and passes the notes on as it goes. */
export class Recorder {
  /** Why the script must stop. */
  halted?: string;
  private part = emptyRecording();
  private reads = traceCollector();
  private readonly totals = { steps: 0, outputs: 0, writes: 0, characters: 0, line: 1 };
  private readonly loops = new Map<number, { entered: number; turned: number }>();
  private started = Infinity;
  private sent = 0;
  private variables: Moment['variables'] = [];

  constructor(private readonly send: (part: Recording) => void) {}

  begin(): void {
    this.flush();
    this.started = performance.now();
  }

  mustStop(): boolean {
    if (performance.now() - this.started > SCRIPT_LIMITS.milliseconds)
      this.halted ??= `${SCRIPT_LIMITS.milliseconds / 1000} second`;
    return Boolean(this.halted);
  }

  private stopIf(exceeded: boolean, limit: string): void {
    if (exceeded) this.halted ??= limit;
    if (this.mustStop()) throw new Error('stopped');
  }

  onRead = (read: Read): void => {
    this.reads.listen(read);
    this.stopIf(false, '');
  };

  onWrite = (write: CellWrite): void => {
    this.stopIf(this.totals.writes >= SCRIPT_LIMITS.writes, `${grouped(SCRIPT_LIMITS.writes)} writes`);
    this.totals.writes++;
    this.part.writes.push(write);
  };

  readonly calls = {
    enter: (loop: number) => {
      if (this.loops.size < SCRIPT_LIMITS.codeLength)
        this.loops.set(loop, { entered: this.totals.steps, turned: this.totals.steps });
    },
    /** Answers 1 if the moment is to be recorded. */
    step: (line: number, loop: number) => {
      const { totals } = this;
      this.stopIf(totals.steps >= SCRIPT_LIMITS.steps, `${grouped(SCRIPT_LIMITS.steps)} steps`);
      totals.line = Number(line) || totals.line;
      const turning = this.loops.get(loop);
      if (turning) turning.turned = totals.steps;
      if (performance.now() - this.sent > 20) this.flush();
      return Number(
        (++totals.steps <= SCRIPT_LIMITS.recordedSteps && totals.characters < RECORDED_CHARACTERS) || line === 0,
      );
    },
    moment: (line: number, variables: string) => {
      this.spend(variables.length + 500);
      const parsed = (JSON.parse(variables) as unknown[][]).slice(0, 60);
      this.addMoment(
        Number(line) || 0,
        parsed.map(([name, value]) => [String(name).slice(0, 60), parseShown(value)]),
      );
      if (this.totals.steps < 300) this.flush();
    },
    output: (value: string) => {
      this.spend(value.length);
      this.stopIf(this.totals.outputs >= SCRIPT_LIMITS.outputs, `${grouped(SCRIPT_LIMITS.outputs)} outputs`);
      this.part.outputs.push(parseShown(JSON.parse(value)));
      this.totals.outputs++;
    },
  };

  private spend(characters: number): void {
    this.totals.characters += characters;
    this.stopIf(!(this.totals.characters < 2 * RECORDED_CHARACTERS), 'all the room for recording');
  }

  private addMoment(line: number, variables: Moment['variables']): void {
    const { outputs, writes } = this.totals;
    this.part.moments.push({ line, variables, trace: this.reads.trace, outputs, writes });
    this.variables = variables;
    this.reads = traceCollector();
  }

  private flush(fault?: Recording['fault']): void {
    this.send({ ...this.part, steps: this.totals.steps, line: this.totals.line, ...(fault && { fault }) });
    this.part = emptyRecording();
    this.sent = performance.now();
  }

  /** The outermost loop that was still turning toward the end. */
  private runawayLoop(): number | undefined {
    const lately = [...this.loops].filter(
      ([, { turned, entered }]) => turned > entered && turned >= 0.9 * this.totals.steps - 2,
    );
    return lately.sort((a, b) => a[1].entered - b[1].entered)[0]?.[0];
  }

  finish(error?: { message: string; line?: number }): void {
    let fault = error && { message: error.message, line: error.line ?? this.totals.line };
    if (this.halted) {
      const loop = this.runawayLoop();
      const why = loop ? 'This loop did not end, and was stopped' : 'The script was stopped here';
      fault = { message: `${why} after ${this.halted}.`, line: loop ?? this.totals.line };
    }
    if (fault && this.totals.steps)
      this.addMoment(0, this.totals.steps <= SCRIPT_LIMITS.recordedSteps ? this.variables : []);
    this.flush(fault);
  }
}
