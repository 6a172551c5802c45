package org.masthead.renderer.engine;

import org.masthead.platform.themes.ThemeProblem;

/** A theme could not be compiled, or could not render a page. */
public final class ThemeFailure extends RuntimeException {
    private final transient ThemeProblem problem;
    private final boolean runaway;

    ThemeFailure(ThemeProblem problem, boolean runaway, Throwable cause) {
        super(problem.toString(), cause);
        this.problem = problem;
        this.runaway = runaway;
    }

    public ThemeProblem problem() {
        return problem;
    }

    boolean isRunaway() {
        return runaway;
    }
}
