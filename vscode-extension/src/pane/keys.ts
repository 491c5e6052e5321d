/** Runs the action named for a key. Chords with Ctrl, Alt or Cmd are left to VS Code. */
export function onKeys(element: HTMLElement, actions: Record<string, (event: KeyboardEvent) => unknown>): void {
  element.addEventListener("keydown", (event) => {
    const action = actions[event.key];
    if (!action || event.ctrlKey || event.altKey || event.metaKey) return;
    event.preventDefault();
    action(event);
  });
}

/** Makes a grid of controls one stop for Tab, with the arrow keys moving inside it. */
export function roving(grid: HTMLElement, items: HTMLElement[], columns: number, first = 0): void {
  let current = first;
  items.forEach((item, index) => {
    item.tabIndex = index === first ? 0 : -1;
    item.addEventListener("focus", () => {
      items[current]?.setAttribute("tabindex", "-1");
      item.tabIndex = 0;
      current = index;
    });
  });
  onKeys(grid, {
    ArrowLeft: () => items[current - 1]?.focus(),
    ArrowRight: () => items[current + 1]?.focus(),
    ArrowUp: () => items[current - columns]?.focus(),
    ArrowDown: () => items[current + columns]?.focus(),
    Home: () => items[0]?.focus(),
    End: () => items.at(-1)?.focus(),
  });
}
