<?xml version="1.0" encoding="UTF-8"?>
<xsl:stylesheet version="3.0"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

    <!-- The built-in tags, in the order of the manual. -->
    <xsl:include href="structure.xsl"/>
    <xsl:include href="html.xsl"/>
    <xsl:include href="head.xsl"/>
    <xsl:include href="loaders.xsl"/>
    <xsl:include href="navigation.xsl"/>
    <xsl:include href="categories.xsl"/>
    <xsl:include href="visitor.xsl"/>
    <xsl:include href="lists.xsl"/>
    <xsl:include href="items.xsl"/>
    <xsl:include href="dates.xsl"/>
    <xsl:include href="sections.xsl"/>
    <xsl:include href="people.xsl"/>
    <xsl:include href="assets.xsl"/>
    <xsl:include href="portals.xsl"/>
    <xsl:include href="portal-editor.xsl"/>
    <xsl:include href="portlets.xsl"/>
    <xsl:include href="forums.xsl"/>
    <xsl:include href="finding.xsl"/>
    <xsl:include href="forms.xsl"/>
    <xsl:include href="variables.xsl"/>
    <xsl:include href="functions.xsl"/>
    <xsl:include href="named-templates.xsl"/>
</xsl:stylesheet>
