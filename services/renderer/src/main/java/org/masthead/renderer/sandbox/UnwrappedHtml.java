package org.masthead.renderer.sandbox;

import java.util.Properties;
import net.sf.saxon.Configuration;
import net.sf.saxon.event.ProxyReceiver;
import net.sf.saxon.event.Receiver;
import net.sf.saxon.lib.SerializerFactory;
import net.sf.saxon.s9api.Location;
import net.sf.saxon.serialize.HTMLIndenter;
import net.sf.saxon.str.EmptyUnicodeString;
import net.sf.saxon.str.UnicodeString;
import net.sf.saxon.trans.XPathException;

/** Indents elements and leaves text as it was written; Saxon by itself breaks it into lines of 80 columns. */
final class UnwrappedHtml extends SerializerFactory {
    UnwrappedHtml(Configuration configuration) {
        super(configuration);
    }

    @Override
    protected ProxyReceiver newHTMLIndenter(Receiver next, Properties properties) {
        return new HTMLIndenter(next, "html") {
            @Override
            public void characters(UnicodeString text, Location location, int options) throws XPathException {
                // The indenter must still learn that text came, so that it adds no space next to it.
                super.characters(EmptyUnicodeString.getInstance(), location, options);
                nextReceiver.characters(text, location, options);
            }
        };
    }
}
