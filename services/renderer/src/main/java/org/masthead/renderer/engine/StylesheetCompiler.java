package org.masthead.renderer.engine;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.xml.transform.Source;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XmlProcessingError;
import net.sf.saxon.s9api.XsltCompiler;
import net.sf.saxon.s9api.XsltExecutable;
import net.sf.saxon.trans.XPathException;
import org.masthead.platform.themes.InvalidThemeException;
import org.masthead.platform.themes.ThemeProblem;
import org.masthead.platform.themes.ThemeProblem.Severity;
import org.masthead.renderer.compiler.LayoutCompiler;
import org.masthead.renderer.custom.CustomXsl;
import org.masthead.renderer.sandbox.Budget;
import org.masthead.renderer.sandbox.Limits;
import org.masthead.renderer.sandbox.Runaway;
import org.masthead.renderer.sandbox.SafeXml;
import org.masthead.renderer.sandbox.Sandbox;
import org.masthead.renderer.theme.ThemeDocument;
import org.masthead.renderer.theme.ThemeSources;

/** Joins the compiled layouts and the custom XSL into one stylesheet, leaving out custom rules that do not compile. */
final class StylesheetCompiler {
    private static final String LAYOUTS = Sandbox.TRUSTED + "layouts.xsl";
    private static final int MOST_ATTEMPTS = 6;

    /** XSLT can compute while it is compiled, in {@code use-when} and static variables. */
    private static final Limits LIMITS = new Limits(Duration.ofSeconds(20), 512L << 20, 0);

    private final ThemeSources sources;
    private final CustomXsl custom;

    StylesheetCompiler(ThemeSources sources, CustomXsl custom) {
        this.sources = sources;
        this.custom = custom;
    }

    /** Blocks; throws {@link ThemeFailure}. */
    Stylesheet compile() {
        for (int attempt = 1; ; attempt++) {
            List<XmlProcessingError> errors = new ArrayList<>();
            try {
                LayoutCompiler.Result layouts = LayoutCompiler.compile(sources, custom.rules());
                XsltExecutable executable = Budget.run(LIMITS, budget -> link(layouts.xslt(), errors));
                return new Stylesheet(sources, custom, executable, layouts.layoutNodes());
            } catch (SaxonApiException e) {
                if (!dropBrokenRules(errors) || attempt == MOST_ATTEMPTS) {
                    String reason = errors.stream()
                            .filter(error -> !error.isWarning())
                            .map(XmlProcessingError::getMessage)
                            .findFirst()
                            .orElse(String.valueOf(e.getMessage()));
                    throw failure(reason, e);
                }
            } catch (Runaway | InvalidThemeException e) {
                throw failure(String.valueOf(e.getMessage()), e);
            }
        }
    }

    private XsltExecutable link(String layouts, List<XmlProcessingError> errors) throws SaxonApiException {
        XsltCompiler compiler = sources.processor().newXsltCompiler();
        compiler.setErrorList(errors);
        compiler.setResourceResolver(request -> resolve(request.uri, layouts));
        var main = new StringBuilder("<xsl:stylesheet xmlns:xsl='http://www.w3.org/1999/XSL/Transform' version='3.0'>");
        main.append("<xsl:import href='").append(LAYOUTS).append("'/>");
        for (String href : custom.imports()) {
            main.append("<xsl:import href=\"")
                    .append(href.replace("&", "&amp;"))
                    .append("\"/>");
        }
        return compiler.compile(SafeXml.generated(main + "</xsl:stylesheet>", Sandbox.TRUSTED + "main.xsl"));
    }

    private Source resolve(String address, String layouts) throws XPathException {
        return address.equals(LAYOUTS)
                ? SafeXml.generated(layouts, LAYOUTS)
                : custom.source(custom.module(address).orElseThrow(() -> Sandbox.outside(address)));
    }

    private boolean dropBrokenRules(List<XmlProcessingError> errors) {
        boolean dropped = false;
        for (XmlProcessingError error : errors) {
            Optional<ThemeDocument> module = Optional.ofNullable(error.getLocation())
                    .map(location -> location.getSystemId())
                    .flatMap(custom::module);
            if (!error.isWarning() && module.isPresent()) {
                int line = error.getLocation().getLineNumber();
                sources.report(
                        Severity.ERROR,
                        module.get().layer(),
                        module.get().path(),
                        line,
                        error.getMessage().strip());
                dropped |= custom.dropDeclarationAt(module.get(), line);
            }
        }
        return dropped;
    }

    private ThemeFailure failure(String reason, Throwable cause) {
        String file = Stylesheet.entryFile(custom);
        return new ThemeFailure(ThemeProblem.error(file, 0, "The theme does not compile: " + reason), false, cause);
    }
}
