import { inert, on, say } from "../page";

const PAUSE = 1500;
const RETRY = 10_000;

/** A page's name and categories change the site at once, so only the Save button applies them. */
const PLACE = /^(name$|categories($|\[))/;

/** Saves the draft whenever typing pauses, keeps the preview in step, and never lets unsaved work be left silently. */
export class Autosave {
    private readonly status: HTMLElement;

    /** The contents as they were last saved; null if the form came back refused. */
    private saved: string | null;
    private timer = 0;
    private running: Promise<void> | null = null;
    private leaving = false;

    constructor(
        private readonly form: HTMLFormElement,
        private readonly bar: HTMLElement,
    ) {
        this.status = bar.querySelector(".saving") as HTMLElement;
        this.saved = bar.dataset.unsaved === "true" ? null : this.contents();
    }

    start(): void {
        if (this.saved === null) {
            this.report(say("Not saved.", "Nicht gespeichert."), true);
        } else {
            this.report(say("Changes are saved as you type.", "Änderungen werden beim Tippen gespeichert."));
        }
        this.form.addEventListener("input", () => this.schedule(PAUSE));
        this.form.addEventListener("submit", (event) => this.submit(event));
        on(document.body, "click", "a[href]:not([target], [href^='#'], .rich a, dialog a)", (link, event) => {
            if (this.contents() !== this.saved && !(event.ctrlKey || event.metaKey || event.shiftKey)) {
                event.preventDefault();
                this.save().then(() => location.assign((link as HTMLAnchorElement).href));
            }
        });
        addEventListener("beforeunload", (event) => {
            if (!this.leaving && (this.contents() !== this.saved || this.moved())) {
                event.preventDefault();
            }
        });
    }

    private schedule(delay: number): void {
        clearTimeout(this.timer);
        this.timer = setTimeout(() => this.save(), delay);
    }

    /** A save that is under way would make this one stale, so it waits for that. */
    private submit(event: SubmitEvent): void {
        clearTimeout(this.timer);
        if (this.running) {
            event.preventDefault();
            this.running.then(() => this.form.requestSubmit(event.submitter?.isConnected ? event.submitter : null));
        } else {
            this.leaving = true;
        }
    }

    private async save(): Promise<void> {
        clearTimeout(this.timer);
        while (this.running) {
            await this.running;
        }
        if (this.leaving) {
            return;
        }
        if (this.contents() === this.saved) {
            this.reportSaved();
            return;
        }
        this.running = this.send().finally(() => {
            this.running = null;
        });
        await this.running;
    }

    private async send(): Promise<void> {
        const contents = this.contents();
        const body = this.values(() => true);
        body.set(this.bar.dataset.autosave ?? "", "");
        this.report(say("Saving…", "Wird gespeichert …"));
        const reply = await fetch(this.form.action, { method: "POST", body }).catch(() => null);
        const page = inert((await reply?.text().catch(() => "")) ?? "");
        const errors = [...page.querySelectorAll(".errors li")].map((error) => error.textContent.trim());
        if (page.querySelector(".saved-screen")) {
            this.saved = contents;
            replaceRegions(page, "[data-region]");
            this.clearErrors();
            this.reportSaved();
            reloadPreview();
        } else if (page.querySelector("[data-region=conflict] > *")) {
            const first = !this.form.querySelector("[data-region=conflict] > *");
            replaceRegions(page, "[data-region=conflict]");
            this.report(
                say(
                    "Not saved: the page was changed elsewhere.",
                    "Nicht gespeichert: Die Seite wurde anderswo geändert.",
                ),
                true,
            );
            if (first) {
                this.form.querySelector("[data-region=conflict]")?.scrollIntoView({ block: "nearest" });
            }
        } else if (errors.length > 0) {
            this.report(`${say("Not saved.", "Nicht gespeichert.")} ${errors.slice(0, 2).join(" ")}`, true);
        } else {
            this.report(reason(reply, page), true);
            this.schedule(RETRY);
        }
    }

    private clearErrors(): void {
        if (this.moved()) {
            return;
        }
        for (const stale of this.form.querySelectorAll(".errors, .error")) {
            stale.remove();
        }
        for (const control of this.form.querySelectorAll("[aria-invalid]")) {
            control.removeAttribute("aria-invalid");
        }
    }

    private reportSaved(): void {
        this.report(
            !this.moved()
                ? say("Draft saved.", "Entwurf gespeichert.")
                : say(
                      "Choose Save to apply the name and categories.",
                      "Wählen Sie „Speichern“, um Name und Kategorien zu übernehmen.",
                  ),
        );
    }

    private report(message: string, failed = false): void {
        this.status.textContent = message;
        this.status.classList.toggle("failed", failed);
    }

    private contents(): string {
        return this.values((name) => name !== "base" && !PLACE.test(name)).toString();
    }

    /** Whether the name or the categories differ from those that are stored. */
    private moved(): boolean {
        const all = this.values(() => true);
        const categories = all
            .getAll("categories")
            .map((key) => all.get(`categories[${key}]`))
            .filter(Boolean);
        return (
            all.get("name")?.trim() !== all.get("name-before") || categories.join(" ") !== all.get("categories-before")
        );
    }

    private values(wanted: (name: string) => boolean): URLSearchParams {
        const entries = [...new FormData(this.form)].filter(([name]) => wanted(name));
        return new URLSearchParams(entries.map(([name, value]) => [name, String(value)]));
    }
}

function reason(reply: Response | null, page: HTMLElement): string {
    if (reply?.redirected || reply?.status === 401) {
        return say(
            "Not saved: you are signed out. Sign in again in another tab, and keep this one open.",
            "Nicht gespeichert: Sie sind abgemeldet. Melden Sie sich in einem anderen Tab an und lassen Sie diesen offen.",
        );
    }
    const refusal = reply && reply.status < 500 ? page.querySelector("h1")?.textContent : null;
    return refusal
        ? `${say("Not saved:", "Nicht gespeichert:")} ${refusal}.`
        : say(
              "Not saved: the server cannot be reached. Trying again…",
              "Nicht gespeichert: Der Server ist nicht erreichbar. Neuer Versuch folgt …",
          );
}

function replaceRegions(page: HTMLElement, selector: string): void {
    for (const fresh of page.querySelectorAll<HTMLElement>(selector)) {
        const region = document.querySelector(`[data-region=${fresh.dataset.region}]`);
        // Replacing what has not changed would have screen readers read it out again.
        if (region && region.innerHTML !== fresh.innerHTML) {
            region.replaceChildren(...fresh.childNodes);
        }
    }
}

/** Reloading keeps the place to which the preview is scrolled. If a link has led away from the draft, go back to it. */
function reloadPreview(): void {
    const frame = document.querySelector<HTMLIFrameElement>(".frame iframe");
    if (frame?.contentDocument?.location.href.split("#")[0] === frame?.src) {
        frame?.contentWindow?.location.reload();
    } else {
        frame?.contentWindow?.location.replace(frame.src);
    }
}
