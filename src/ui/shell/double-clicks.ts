/**
 * A double click on a button counts as one click. By its second half the first has often changed the page, and
 * another row or move has slid under the pointer. Buttons that are meant to be pressed in a row have `data-repeats`.
 */
export function countDoubleClicksOnce(): void {
  const listener = (event: MouseEvent): void => {
    const button = event.target instanceof Element ? event.target.closest('button') : null;
    if (event.detail !== 2 || !button || button.closest('[data-repeats]')) return;
    event.preventDefault();
    event.stopPropagation();
  };
  addEventListener('click', listener, { capture: true });
}
