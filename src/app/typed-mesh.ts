import { type Model, modelFromSoup } from '../formats/model.ts';
import { readObj } from '../formats/obj/read.ts';
import { inOnePiece } from '../formats/pieces.ts';
import { grouped, messageOf } from '../mesh/words.ts';

export const TYPED_NAME = 'typed.obj';
const MOST_TYPED_CHARACTERS = 200_000;

export interface TypingFault {
  message: string;
  line?: number;
}

const faultFrom = (message: string): TypingFault => ({
  message,
  line: Number(/line (\d+)/.exec(message)?.[1]) || undefined,
});

/** Stricter than a file: whatever would be left out or guessed at is a slip of the hand. */
export function readTyped(text: string): { model: Model } | { fault: TypingFault } {
  if (text.length > MOST_TYPED_CHARACTERS)
    return {
      fault: {
        message: `This pane holds ${grouped(MOST_TYPED_CHARACTERS)} characters. Open larger meshes as files.`,
      },
    };
  try {
    const model = modelFromSoup(
      readObj(inOnePiece(new TextEncoder().encode(`${text}\n`)), { weld: 'auto', progress() {} }),
      'obj',
      'auto',
    );
    const [invalid, collapsed] = [model.invalid.faces[0]?.line, model.collapsed.faces[0]?.line];
    if (invalid)
      return {
        fault: faultFrom(`On line ${invalid}, the face names a vertex that does not exist. OBJ counts from 1.`),
      };
    if (collapsed) return { fault: faultFrom(`On line ${collapsed}, the face needs three different vertices.`) };
    return model.warnings.length ? { fault: faultFrom(model.warnings[0]) } : { model };
  } catch (error) {
    return { fault: faultFrom(messageOf(error)) };
  }
}
