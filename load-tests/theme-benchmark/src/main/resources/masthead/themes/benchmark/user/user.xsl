<?xml version="1.0" encoding="UTF-8"?>
<xsl:stylesheet version="2.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
    <xsl:template match="if-related">
        <xsl:param name="contentitem-tree" tunnel="yes"/>
        <xsl:if test="$contentitem-tree/links or $contentitem-tree/fileAttachments">
            <xsl:apply-templates/>
        </xsl:if>
    </xsl:template>
</xsl:stylesheet>
