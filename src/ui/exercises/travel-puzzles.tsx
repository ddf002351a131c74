import { type FormEvent, useEffect, useMemo, useState } from 'react';
import type { Atlas } from '../../app/atlas.ts';
import { goalFrom, predictionFrom } from '../../app/exercises/puzzles.ts';
import { restoreCells } from '../../app/scratch.ts';
import { parseSelection } from '../../app/select.ts';
import { getState, type Pointer, setState, useApp } from '../../app/store.ts';
import { arrive, currentTravel, expressionOf, replay } from '../../app/walk.ts';
import { counted, messageOf } from '../../mesh/words.ts';
import type { Travel } from '../../structures/contract.ts';
import { Button } from '../common/controls.tsx';
import { usePointers } from '../common/use-pointers.ts';
import { useWhenChanged } from '../common/use-when-changed.ts';
import { type ExerciseProps, Feedback } from './feedback.tsx';

export function travelInHand(atlas: Atlas): Travel {
  const { walk } = getState();
  return walk ? currentTravel(walk) : atlas.mesh.travelOf(0);
}

function startAt(start: Travel): void {
  restoreCells();
  setState({ selection: undefined });
  const { atlas } = getState();
  if (atlas) arrive(atlas, { start, steps: [] });
}

export function Predict({ atlas, round }: ExerciseProps) {
  const [{ start, operators, lands }] = useState(() => ({
    start: travelInHand(atlas),
    ...predictionFrom(atlas.mesh, travelInHand(atlas), Math.random, round === 0),
  }));
  const [answer, setAnswer] = useState('');
  const [verdict, setVerdict] = useState<{ right: boolean; text: string }>();
  const selection = useApp((state) => state.selection);
  useEffect(() => startAt(start), [start]);
  useWhenChanged([selection], () => {
    if (selection?.kind === 'travel')
      setAnswer(`${atlas.vertexName(selection.from)} ${atlas.vertexName(selection.to)}`);
  });
  // A click moves the walk, so the question's own start is then drawn apart.
  usePointers(
    'exercise',
    atlas,
    useMemo(
      (): Pointer[] =>
        selection ? [{ element: { kind: 'travel', id: start }, colour: 'faint', label: 'start' }] : [],
      [selection, start],
    ),
  );

  function check(event: FormEvent) {
    event.preventDefault();
    try {
      const given = parseSelection(atlas, answer);
      if (given.kind !== 'edge') throw new Error('Give two vertices, such as v3 v7.');
      const truth = atlas.placeOf(lands);
      const right = given.from === truth.from && given.to === truth.to;
      setVerdict({
        right,
        text: `${right ? 'Right' : 'Not quite'}: it lands on ${atlas.travelText(lands)}. The trail shows the way.`,
      });
      setState({ selection: undefined });
      arrive(atlas, replay(atlas, start, operators));
    } catch (error) {
      setVerdict({ right: false, text: messageOf(error) });
    }
  }
  return (
    <form className="question" onSubmit={check}>
      <p>
        With t = <b className="code">{atlas.travelText(start)}</b>, where does{' '}
        <b className="code">{expressionOf(operators)}</b> land? Click its arrow, or type its two vertices.
      </p>
      <p className="row">
        <input
          type="text"
          aria-label="Your answer"
          placeholder="v3 v7"
          value={answer}
          onChange={(event) => setAnswer(event.target.value)}
        />
        <button type="submit" className="primary">
          Check
        </button>
      </p>
      <Feedback right={verdict?.right}>{verdict?.text}</Feedback>
    </form>
  );
}

export function Reach({ atlas, round }: ExerciseProps) {
  const [{ start, goal, route }] = useState(() => ({
    start: travelInHand(atlas),
    ...goalFrom(atlas.mesh, travelInHand(atlas), 3 + (round % 2), Math.random),
  }));
  const walk = useApp((state) => state.walk);
  useEffect(() => startAt(start), [start]);
  usePointers(
    'exercise',
    atlas,
    useMemo(
      (): Pointer[] => [{ element: { kind: 'travel', id: goal }, colour: 'nonManifoldVertices', label: 'goal' }],
      [goal],
    ),
  );
  const fair = walk?.start === start;
  const taken = walk?.steps.length ?? 0;
  const arrived = fair && currentTravel(walk) === goal;
  return (
    <div className="question">
      <p>
        Walk from <b className="code">{atlas.travelText(start)}</b> to{' '}
        <b className="code">{atlas.travelText(goal)}</b> in as few steps as you can, with the buttons or their keys.
      </p>
      <p className="row">
        <span className="spacer">
          {fair ? `${counted(taken, 'step')} so far.` : 'The travel was moved by hand, so start again.'}
        </span>
        <Button onClick={() => startAt(start)}>Start again</Button>
      </p>
      <Feedback right={arrived ? taken === route.length : undefined}>
        {taken === route.length
          ? `Right: ${counted(taken, 'step')} is the fewest.`
          : `You are there, but it can be done in ${route.length}: ${expressionOf(route)}.`}
      </Feedback>
    </div>
  );
}
