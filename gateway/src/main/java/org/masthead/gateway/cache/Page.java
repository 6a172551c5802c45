package org.masthead.gateway.cache;

/** An outcome, and the terms on which it may be reused. */
public record Page(Outcome outcome, Terms terms) {
    public Page {
        // Whatever an origin claims, a cookie is for one visitor, and so is any refusal but "not there".
        boolean forOne = switch (outcome) {
            case Document document -> document.headers().contains("Set-Cookie");
            case Outcome.Redirect redirect -> !redirect.cookies().isEmpty();
            case Outcome.Refusal refusal -> refusal.status() != 404 && refusal.status() != 410;
            case Outcome.Stream _ -> false;
        };
        terms = forOne ? Terms.PRIVATE : terms;
    }

    /** Whether this very object can answer another visitor. */
    boolean isReusable() {
        return terms.shared() && !(outcome instanceof Outcome.Stream);
    }
}
