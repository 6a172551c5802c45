package org.masthead.renderer.custom;

import java.util.Set;
import net.sf.saxon.lib.NamespaceConstant;
import org.masthead.renderer.sandbox.SafeXml;
import org.masthead.renderer.sandbox.Sandbox;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.AttributesImpl;
import org.xml.sax.helpers.XMLFilterImpl;

/** Edits a custom module on its way to Saxon, so that line numbers stay those of the file. */
final class ModuleFilter extends XMLFilterImpl {
    /** Templates can call each other for ever without evaluating a single expression. */
    private static final Set<String> CALLS = Set.of("call-template", "apply-templates", "next-match", "apply-imports");

    /** Blank text is dropped while parsing, for all XML alike. */
    private static final Set<String> IGNORED = Set.of("strip-space", "preserve-space");

    /** A page is HTML in UTF-8, whatever a theme says. */
    private static final Set<String> OUTPUT_CHOICES = Set.of("name", "indent", "use-character-maps");

    private final Set<Integer> dropped;
    private int depth;
    private int declaration = -1;
    private boolean skipping;

    /** Leaves out the top-level elements at these positions. */
    ModuleFilter(Set<Integer> dropped) {
        super(SafeXml.newReader());
        this.dropped = dropped;
    }

    @Override
    public void startElement(String uri, String local, String name, Attributes attributes) throws SAXException {
        boolean xsl = uri.equals(NamespaceConstant.XSLT);
        if (++depth == 2) {
            skipping = dropped.contains(++declaration) || (xsl && IGNORED.contains(local));
        }
        if (skipping) {
            return;
        }
        if (xsl && CALLS.contains(local)) {
            tick(name.substring(0, name.length() - local.length()) + "sequence");
        }
        boolean output = xsl && (local.equals("output") || local.equals("result-document"));
        super.startElement(uri, local, name, output ? outputChoices(attributes) : attributes);
    }

    @Override
    public void endElement(String uri, String local, String name) throws SAXException {
        if (!skipping) {
            super.endElement(uri, local, name);
        }
        if (--depth == 1) {
            skipping = false;
        }
    }

    @Override
    public void characters(char[] text, int start, int length) throws SAXException {
        if (!skipping) {
            super.characters(text, start, length);
        }
    }

    private void tick(String name) throws SAXException {
        var select = new AttributesImpl();
        select.addAttribute("", "select", "select", "CDATA", "Q{" + Sandbox.NAMESPACE + "}tick()");
        super.startElement(NamespaceConstant.XSLT, "sequence", name, select);
        super.endElement(NamespaceConstant.XSLT, "sequence", name);
    }

    private static Attributes outputChoices(Attributes attributes) {
        var kept = new AttributesImpl(attributes);
        for (int i = kept.getLength() - 1; i >= 0; i--) {
            // Saxon refuses an href; without it the content would end up in the page.
            if (!OUTPUT_CHOICES.contains(kept.getQName(i)) && !kept.getQName(i).equals("href")) {
                kept.removeAttribute(i);
            }
        }
        return kept;
    }
}
