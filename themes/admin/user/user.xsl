<?xml version="1.0" encoding="UTF-8"?>
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
    xmlns:a="urn:masthead:admin"
    xmlns:bebop="http://www.arsdigita.com/bebop/1.0"
    xmlns:foundry="http://foundry.libreccm.org"
    xmlns:kit="urn:masthead:kit"
    xmlns:ui="http://www.arsdigita.com/ui/1.0"
    xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

    <xsl:import href="words.xsl"/>
    <xsl:import href="frame.xsl"/>
    <xsl:import href="kit.xsl"/>
    <xsl:import href="tables.xsl"/>
    <xsl:import href="forms.xsl"/>
    <xsl:import href="editor.xsl"/>
    <xsl:import href="publishing.xsl"/>
</xsl:stylesheet>
