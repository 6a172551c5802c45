<?xml version="1.0" encoding="UTF-8"?>
<foundry:static-texts xmlns:foundry="http://foundry.libreccm.org">
    <text id="site">
        <translation lang="en">Town and harbour</translation>
        <translation lang="de">Stadt und Hafen</translation>
    </text>
    <text id="skip">
        <translation lang="en">Skip to the content</translation>
        <translation lang="de">Zum Inhalt</translation>
    </text>
    <text id="more">
        <translation lang="en">Read more</translation>
        <translation lang="de">Weiterlesen</translation>
    </text>
    <text id="related">
        <translation lang="en">See also</translation>
        <translation lang="de">Siehe auch</translation>
    </text>
    <text id="previous">
        <translation lang="en">Previous</translation>
        <translation lang="de">Zurück</translation>
    </text>
    <text id="next">
        <translation lang="en">Next</translation>
        <translation lang="de">Weiter</translation>
    </text>
    <text id="legal">
        <translation lang="en">Legal notice</translation>
        <translation lang="de">Impressum</translation>
    </text>
    <text id="language/en">
        <translation lang="en">English</translation>
        <translation lang="de">English</translation>
    </text>
    <text id="language/de">
        <translation lang="en">Deutsch</translation>
        <translation lang="de">Deutsch</translation>
    </text>
</foundry:static-texts>
