// Makes the search field of the default theme a combobox that offers pages while the visitor types.

interface Suggestion {
    title: string;
    url: string;
}

const PAUSE_MS = 150;

function suggestIn(field: HTMLInputElement, source: URL): void {
    const list = document.createElement("ul");
    let offered: Suggestion[] = [];
    let chosen = -1;
    let pending = new AbortController();

    function choose(index: number): void {
        chosen = index;
        for (const [position, option] of [...list.children].entries()) {
            option.ariaSelected = String(position === index);
        }
        field.setAttribute("aria-activedescendant", list.children[index]?.id ?? "");
    }

    function offer(suggestions: Suggestion[]): void {
        offered = suggestions;
        list.replaceChildren(
            ...suggestions.map(({ title, url }, position) => {
                const option = Object.assign(document.createElement("li"), {
                    id: `${list.id}-${position}`,
                    role: "option",
                    textContent: title,
                });
                option.addEventListener("click", () => location.assign(url));
                return option;
            }),
        );
        list.hidden = suggestions.length === 0;
        field.ariaExpanded = String(!list.hidden);
        choose(-1);
    }

    function dismiss(): void {
        pending.abort();
        offer([]);
    }

    async function ask(signal: AbortSignal): Promise<void> {
        source.searchParams.set("terms", field.value);
        try {
            const reply: { suggestions: Suggestion[] } = await (await fetch(source, { signal })).json();
            offer(reply.suggestions);
        } catch {
            if (!signal.aborted) offer([]);
        }
    }

    Object.assign(list, {
        id: `${field.id}-suggestions`,
        className: "suggestions",
        role: "listbox",
        ariaLabel: field.labels?.[0]?.textContent,
    });
    Object.assign(field, { role: "combobox", autocomplete: "off", ariaAutoComplete: "list" });
    field.setAttribute("aria-controls", list.id);
    field.after(list);
    offer([]);

    // The field must keep the focus, or the list would close before the click.
    list.addEventListener("mousedown", (event) => event.preventDefault());
    field.addEventListener("blur", dismiss);
    field.addEventListener("input", () => {
        pending.abort();
        pending = new AbortController();
        const { signal } = pending;
        setTimeout(() => ask(signal), PAUSE_MS);
    });
    field.addEventListener("keydown", (event) => {
        const target = offered[chosen];
        if (list.hidden || event.isComposing) return;
        if (event.key === "ArrowDown") choose((chosen + 1) % offered.length);
        else if (event.key === "ArrowUp") choose((chosen > 0 ? chosen : offered.length) - 1);
        else if (event.key === "Escape") dismiss();
        else if (event.key === "Enter" && target) location.assign(target.url);
        else return;
        event.preventDefault();
    });
}

const field = document.querySelector<HTMLInputElement>(".search-field input");
if (field?.form) suggestIn(field, new URL("suggestions.json", field.form.action));

export {};
