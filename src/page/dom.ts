/* Text enters the page only as text nodes and attributes. Nothing here takes markup. */

export type Child = Node | string | false | undefined;

export const present = (children: readonly Child[]) =>
  children.filter((child) => child !== false && child !== undefined);

export function el<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...present(children));
  return element;
}

export function button(label: string, onClick: (pressed: HTMLButtonElement) => void): HTMLButtonElement {
  const element = el('button', { type: 'button' }, label);
  element.addEventListener('click', () => onClick(element));
  return element;
}

export const byId = <T extends HTMLElement = HTMLElement>(id: string): T => document.getElementById(id) as T;

export const fill = (id: string, ...children: Child[]): void => byId(id).replaceChildren(...present(children));

export function showDialog(title: string, ...children: Child[]): void {
  fill('dialog-title', title);
  fill('dialog-body', ...children);
  byId<HTMLDialogElement>('dialog').showModal();
}

/** Each severity has a sign of its own, so that colour is never the only one. */
export const SIGNS = { error: '✖', warning: '▲', notice: '●' };
