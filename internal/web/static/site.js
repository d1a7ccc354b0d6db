// @ts-check
// Three conveniences: parts of a page that stay current, links that unfold in place,
// and links that copy. Without this script each link simply opens.

const refreshMilliseconds = 2000;

/**
 * @param {string} address
 * @returns {Promise<string>}
 */
async function fetchText(address) {
  const response = await fetch(address);
  if (!response.ok) throw new Error(response.statusText);
  return response.text();
}

/**
 * @param {string} address
 * @param {string} id
 * @returns {Promise<HTMLElement>} the element with that id on the page at the address
 */
async function fetchElement(address, id) {
  const element = new DOMParser().parseFromString(await fetchText(address), "text/html").getElementById(id);
  if (!element) throw new Error(`the page has no ${id}`);
  return element;
}

/**
 * Refreshes the live part of the page, for as long as the server marks it so. It is left
 * alone while nothing has changed, and while someone types or selects in it.
 * @param {string} served the markup of that part when it last came from the server
 * @returns {Promise<void>}
 */
async function keepCurrent(served) {
  const offline = /** @type {HTMLElement} */ (document.getElementById("offline"));
  for (let live; (live = document.querySelector("[data-live]")); ) {
    await new Promise((resolve) => setTimeout(resolve, refreshMilliseconds));
    if (document.hidden) continue;
    const fresh = await fetchElement(location.href, live.id).catch(() => null);
    offline.hidden = fresh !== null;
    const inUse = live.querySelector("input:focus, select:focus, :focus-visible") || getSelection()?.type === "Range";
    if (fresh && fresh.outerHTML !== served && !inUse) {
      served = fresh.outerHTML;
      live.replaceWith(fresh);
    }
  }
}

/**
 * Replaces the slot around a link with a part of the page that it leads to.
 * @param {HTMLAnchorElement} link
 * @returns {Promise<void>}
 */
async function swap(link) {
  const part = await fetchElement(link.href, link.dataset.swap ?? "");
  link.closest("[data-slot]")?.replaceWith(...part.childNodes);
}

/**
 * Copies the text that a link leads to. The clipboard gets a promise, since Safari
 * allows a write only within the click.
 * @param {HTMLAnchorElement} link
 * @returns {Promise<void>}
 */
async function copy(link) {
  const note = /** @type {HTMLOutputElement} */ (document.getElementById("copied"));
  note.value = "";
  const blob = fetchText(link.href).then((text) => new Blob([text], { type: "text/plain" }));
  await navigator.clipboard.write([new ClipboardItem({ "text/plain": blob })]);
  note.value = "Copied";
}

document.addEventListener("click", (event) => {
  const link = event.target instanceof Element && event.target.closest("a[data-swap], a[data-copy]");
  if (!(link instanceof HTMLAnchorElement) || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  // Plain HTTP from another machine has no clipboard. Then, as on any failure, the link opens.
  ("copy" in link.dataset ? copy(link) : swap(link)).catch(() => location.assign(link.href));
});

void keepCurrent(document.querySelector("[data-live]")?.outerHTML ?? "");
