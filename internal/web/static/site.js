// @ts-check
/** @param {string} url @returns {Promise<string>} */
async function load(url) {
  const response = await fetch(url);
  if (!response.ok) throw new Error(await response.text());
  return response.text();
}

/** Keeps the overview current. @returns {Promise<void>} */
async function refresh() {
  const text = document.hidden ? "" : await load(location.href).catch(() => "");
  const fresh = new DOMParser().parseFromString(text, "text/html").getElementById("live");
  const shown = document.getElementById("live");
  if (fresh && !fresh.isEqualNode(shown)) shown?.replaceWith(fresh);
  setTimeout(refresh, 2000);
}
if (document.getElementById("live")) setTimeout(refresh, 2000);

const bar = document.querySelector("[data-export]");
bar?.querySelectorAll("button").forEach((button) => button.addEventListener("click", async () => {
  const note = /** @type {HTMLOutputElement} */ (bar.querySelector("output"));
  try {
    await navigator.clipboard.writeText(await load(`${bar.getAttribute("data-export")}&format=${button.value}`));
    note.value = "Copied";
  } catch (error) {
    note.value = `Not copied: ${error}`;
  }
}));
