import htmx from "htmx.org";
import { closeButton, home, make, on, say } from "./page";

export interface Choice {
    /** An id such as content.item:42, or an address. */
    value: string;
    title: string;
}

export interface Question {
    label: string;
    hint?: string;
    value?: string;
}

/** Where an editor can see a file, published or not. Any other address stays as it is. */
export function assetAddress(value: string, width: number): string {
    return value.replace(/^content\.asset:(\d+).*/, `${home}media/$1/file/?width=${width}`);
}

/** Shows a modal dialogue until it is answered, or closed, which gives null. */
function converse<T>(
    label: string,
    fill: (dialog: HTMLDialogElement, answer: (value: T) => void) => void,
): Promise<T | null> {
    return new Promise((resolve) => {
        const close = closeButton();
        const dialog = document.body.appendChild(make("dialog", { "aria-label": label, "hx-push-url": "false" }));
        let result: T | null = null;
        close.addEventListener("click", () => dialog.close());
        dialog.addEventListener("close", () => {
            dialog.remove();
            resolve(result);
        });
        fill(dialog, (value) => {
            result = value;
            dialog.close();
        });
        dialog.append(close);
        dialog.showModal();
    });
}

/** Lets the user choose from the picker screen at that address. */
export function pick(source: string): Promise<Choice | null> {
    return converse<Choice>(say("Choose", "Wählen"), (dialog, answer) => {
        const loading = dialog.appendChild(
            make("p", { class: "loading", role: "status" }, say("Loading…", "Wird geladen …")),
        );
        htmx.ajax("get", source, { source: loading, target: loading, select: ".screen", swap: "outerHTML" }).then(() =>
            dialog.querySelector<HTMLElement>("input[type=search]")?.focus(),
        );
        on(dialog, "click", ".choice", ({ dataset }) =>
            answer({ value: dataset.value ?? "", title: dataset.title ?? "" }),
        );
        on(dialog, "change", "[data-upload]", (input) => upload(input as HTMLInputElement, answer));
        on(dialog, "submit", "[data-address]", (form, event) => {
            event.preventDefault();
            const address = complete(form.querySelector("input")?.value.trim() ?? "");
            answer({ value: address, title: address });
        });
    });
}

/** Asks for a few lines of text. */
export function ask(title: string, questions: Question[]): Promise<string[] | null> {
    return converse<string[]>(title, (dialog, answer) => {
        const fields = questions.map(({ label, hint = "", value = "" }, index) => {
            const id = `question-${index}`;
            return make(
                "div",
                { class: "field" },
                make("label", { class: "label", for: id }, label),
                make("p", { class: "hint", id: `${id}-hint` }, hint),
                make("input", { id, value, "aria-describedby": `${id}-hint` }),
            );
        });
        const apply = make("button", { class: "button primary" }, say("Apply", "Übernehmen"));
        const form = dialog.appendChild(make("form", { class: "form" }, make("h1", {}, title), ...fields, apply));
        dialog.className = "question";
        form.addEventListener("submit", (event) => {
            event.preventDefault();
            answer([...form.querySelectorAll("input")].map((input) => input.value.trim()));
        });
    });
}

/** People leave out the scheme. */
function complete(address: string): string {
    if (/^([a-z][a-z0-9+.-]*:(?!\d+(\/|$))|tel:|content\.|[/#])/i.test(address)) {
        return address;
    }
    return /^[^/]+@[^/]+$/.test(address) ? `mailto:${address}` : `https://${address}`;
}

async function upload(input: HTMLInputElement, answer: (choice: Choice) => void): Promise<void> {
    const file = input.files?.[0];
    const status = input.nextElementSibling;
    if (!file || !status) {
        return;
    }
    status.className = "hint";
    status.textContent = say(`Uploading ${file.name}…`, `${file.name} wird hochgeladen …`);
    const stored = await store(file, input.dataset.upload ?? "", input.accept !== "");
    if (typeof stored === "string") {
        status.className = "error";
        status.textContent = stored;
        input.value = "";
    } else {
        answer(stored);
    }
}

/** Adds a file to a section's media, or says why it could not. */
export async function store(file: File, section: string, mustBeImage: boolean): Promise<Choice | string> {
    const reply = await fetch(`${home}../api/v1/sections/${section}/assets?name=${encodeURIComponent(file.name)}`, {
        method: "POST",
        headers: { "Content-Type": "application/octet-stream" },
        body: file,
    }).catch(() => null);
    const body: { id?: string; name?: string; mediaType?: string; detail?: string } =
        (await reply?.json().catch(() => ({}))) ?? {};
    if (!reply?.ok || !body.id) {
        return `${say("The upload failed.", "Das Hochladen ist fehlgeschlagen.")} ${say(body.detail ?? "", GERMAN_REASONS[reply?.status ?? 0] ?? body.detail ?? "")}`;
    }
    return mustBeImage && !body.mediaType?.startsWith("image/")
        ? say(`${file.name} is not an image.`, `${file.name} ist kein Bild.`)
        : { value: body.id, title: body.name ?? file.name };
}

/** The API speaks English only. */
const GERMAN_REASONS: Record<number, string> = {
    400: "Die Datei ist leer.",
    401: "Sie sind abgemeldet.",
    403: "Dafür fehlt Ihnen die Rolle „edit“.",
    413: "Die Datei ist zu groß.",
};
