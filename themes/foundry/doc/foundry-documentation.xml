<?xml version="1.0" encoding="UTF-8"?>
<foundry:documentation xmlns:foundry="http://foundry.libreccm.org" title="Theme manual">
    <foundry:doc-chapter id="making-a-theme" title="Making a theme">
        <foundry:doc-section id="how-it-works" title="How it works" static="how-it-works.xhtml"/>
        <foundry:doc-section id="configuration" title="Configuration" static="configuration.xhtml"/>
        <foundry:doc-section id="custom-xsl" title="Tags of your own" static="custom-xsl.xhtml"/>
    </foundry:doc-chapter>
    <foundry:doc-chapter id="reference" title="Reference">
        <foundry:doc-section id="tags" title="Layout tags" generate="template-tag"/>
        <foundry:doc-section id="variables" title="Variables" generate="env-var"/>
        <foundry:doc-section id="functions" title="Functions" generate="function"/>
        <foundry:doc-section id="templates" title="Named templates" generate="function-template"/>
    </foundry:doc-chapter>
</foundry:documentation>
