type Attributes = Record<string, string | number | boolean | undefined>;

/** Builds an element. A string child becomes a text node, so nothing from a script is ever read as markup. */
export function el<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined && value !== false) element.setAttribute(name, value === true ? "" : String(value));
  }
  element.append(...children);
  return element;
}

/** The content security policy forbids `style` attributes, but not setting properties. */
export function styled<E extends HTMLElement>(element: E, properties: Record<string, string>): E {
  for (const [name, value] of Object.entries(properties)) element.style.setProperty(name, value);
  return element;
}

export function percent(part: number, whole: number): string {
  return `${whole > 0 ? (100 * part) / whole : 0}%`;
}

export function icon(name: string): HTMLElement {
  return el("span", { class: `codicon codicon-${name}`, "aria-hidden": "true" });
}

export function button(
  attributes: Attributes,
  onClick: () => unknown,
  ...children: (Node | string)[]
): HTMLButtonElement {
  const element = el("button", attributes, ...children);
  element.addEventListener("click", onClick);
  return element;
}

export function iconButton(name: string, label: string, onClick: () => unknown): HTMLButtonElement {
  return button({ class: "tool", title: label, "aria-label": label }, onClick, icon(name));
}

export function toggleButton(name: string, label: string, on: boolean, onChange: (on: boolean) => void): HTMLElement {
  const element = iconButton(name, label, () => {
    on = !on;
    element.ariaPressed = String(on);
    onChange(on);
  });
  element.ariaPressed = String(on);
  return element;
}
