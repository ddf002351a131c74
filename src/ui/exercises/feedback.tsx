import type { ReactNode } from 'react';
import type { Atlas } from '../../app/atlas.ts';
import './exercises.css';

export interface ExerciseProps {
  atlas: Atlas;
  round: number;
}

export function Feedback({ right, children }: { right?: boolean; children?: ReactNode }) {
  return (
    <div role="status">
      {right !== undefined && <p className={`feedback ${right ? 'right' : 'wrong'}`}>{children}</p>}
    </div>
  );
}
