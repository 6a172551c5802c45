<?xml version="1.0" encoding="UTF-8"?>
<!-- Tags of your own go here. This one is an example: use it in a layout, or delete it. -->
<xsl:stylesheet version="2.0" exclude-result-prefixes="#all"
    xmlns:foundry="http://foundry.libreccm.org"
    xmlns:nav="http://ccm.redhat.com/navigation"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

    <foundry:doc section="user" type="template-tag">
        <foundry:doc-desc>Gate: the page is in the category with this name.</foundry:doc-desc>
        <foundry:doc-attributes>
            <foundry:doc-attribute name="name">As in the category's address.</foundry:doc-attribute>
        </foundry:doc-attributes>
    </foundry:doc>
    <xsl:template match="if-in-category">
        <xsl:if test="$data-tree/nav:categoryPath/nav:category/@name = @name">
            <xsl:apply-templates/>
        </xsl:if>
    </xsl:template>
</xsl:stylesheet>
