/** A key press as `COMMANDS` writes it: "F1", "R" or "Ctrl+Shift+Z". */
export function keyName({ key = '', code, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): string {
  // On a Greek or Cyrillic keyboard, a letter is known by its place.
  const isOtherScript = /^(?!\p{Script=Latin})\p{Letter}$/u.test(key) && /^Key[A-Z]$/.test(code);
  // On a French one, the digits are typed with Shift.
  if (/^\d$/.test(key) && !ctrlKey && !metaKey && !altKey) return key;
  const name = isOtherScript ? code.slice(3) : key.length === 1 ? key.toUpperCase() : key;
  return [(ctrlKey || metaKey) && 'Ctrl', altKey && 'Alt', shiftKey && 'Shift', name]
    .filter(Boolean)
    .join('+');
}

/** The text field that has the focus, if one has. */
export function typingField(): HTMLElement | null {
  const { activeElement } = document;
  return activeElement instanceof HTMLElement && activeElement.matches(':read-write') ? activeElement : null;
}

/**
 * Undoes or redoes typing in this field alone. Chromium keeps one history for all the fields of a page, so undoing once
 * too often in the search box would take back a clinician's note. Such a step is reversed before the page hears of it.
 */
export function undoTyping(field: HTMLElement, step: 'undo' | 'redo'): void {
  let hasStrayed = false;
  const intercept = (event: Event): void => {
    if (event.target === field) return;
    hasStrayed = true;
    event.stopImmediatePropagation();
  };
  addEventListener('input', intercept, true);
  document.execCommand(step);
  if (hasStrayed) {
    document.execCommand(step === 'undo' ? 'redo' : 'undo');
    field.focus();
  }
  removeEventListener('input', intercept, true);
}
