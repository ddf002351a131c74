import { LESSONS } from '../../app/lessons/library.ts';
import { showStep } from '../../app/lessons/play.ts';
import { setState } from '../../app/store.ts';
import { Button } from '../common/controls.tsx';

export default function LessonMenu({ close }: { close(): void }) {
  const item = (text: string, act: () => void) => (
    <Button
      key={text}
      onClick={() => {
        close();
        act();
      }}
    >
      {text}
    </Button>
  );
  return (
    <div className="menu-list">
      {LESSONS.map(({ lesson }, i) => item(`${i + 1}. ${lesson.title}`, () => showStep(lesson, 0)))}
      <hr />
      {item('Capture your own…', () => setState({ authoring: true, lesson: undefined, panel: undefined }))}
      {item('Open a lesson file…', () => document.getElementById('open-mesh')?.click())}
    </div>
  );
}
