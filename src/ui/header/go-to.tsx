import { type FormEvent, useRef, useState } from 'react';
import { goTo } from '../../app/select.ts';
import { useApp } from '../../app/store.ts';
import { messageOf } from '../../mesh/words.ts';
import { useWhenChanged } from '../common/use-when-changed.ts';

export function GoTo() {
  const box = useRef<HTMLInputElement>(null);
  const [fault, setFault] = useState('');
  useWhenChanged([useApp((state) => state.doc?.model)], () => setFault(''));
  const submit = (event: FormEvent) => {
    event.preventDefault();
    try {
      goTo(box.current?.value ?? '');
      // Hands the keys back to the travel.
      box.current?.blur();
      document.querySelector('canvas')?.focus();
    } catch (error) {
      setFault(messageOf(error));
    }
  };
  return (
    <form className="menu" onSubmit={submit}>
      <input
        id="go-to"
        ref={box}
        type="text"
        aria-label="Go to"
        aria-invalid={Boolean(fault)}
        placeholder="Go to v12, f3, v3 v7"
        autoComplete="off"
        autoCapitalize="none"
        spellCheck={false}
        onFocus={(event) => event.target.select()}
        onChange={() => setFault('')}
        onBlur={() => setFault('')}
        onKeyDown={(event) => event.key === 'Escape' && event.currentTarget.blur()}
      />
      {fault && (
        <p className="menu-body fault" role="alert">
          {fault}
        </p>
      )}
    </form>
  );
}
