import { useEffect, useEffectEvent, type RefObject } from 'react';

/** Unlike React's own `onWheel`, this handler may keep the page from scrolling. */
export function useWheel(element: RefObject<HTMLElement | null>, handle: (event: WheelEvent) => void): void {
  const onWheel = useEffectEvent(handle);
  useEffect(() => {
    const target = element.current;
    const listener = (event: WheelEvent): void => onWheel(event);
    target?.addEventListener('wheel', listener, { passive: false });
    return () => target?.removeEventListener('wheel', listener);
  }, [element]);
}
