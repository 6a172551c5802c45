<?xml version="1.0" encoding="UTF-8"?>
<xsl:stylesheet version="3.0"
    xmlns:c="urn:masthead:compiler"
    xmlns:e="urn:masthead:engine"
    xmlns:foundry="http://foundry.libreccm.org"
    xmlns:portlet="http://www.uk.arsdigita.com/portlet/1.0"
    xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

    <foundry:doc-file title="Portlets">
        What any portlet has, and the entries of links, feeds and forum posts.
    </foundry:doc-file>

    <c:value name="e:entry" as="element()?" select="()"/>

    <xsl:function name="e:portlet-value" as="xs:string">
        <xsl:param name="portlet" as="node()?"/>
        <xsl:param name="name" as="xs:string"/>
        <xsl:variable name="own" select="$portlet/(portlet:* except portlet:action)[1]"/>
        <xsl:sequence
            select="string(($own/@*[name() = $name], $own/*[local-name() = $name],
                $portlet/@*[name() = $name])[1])"/>
    </xsl:function>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            An attribute or child of the portlet's own element, or else an attribute of the
            portlet: <code>type</code>, <code>look</code>, <code>titleHidden</code> or
            <code>note</code>.
        </doc-desc>
        <doc-attributes>
            <doc-attribute name="name">Its name.</doc-attribute>
        </doc-attributes>
    </foundry:doc>
    <xsl:template match="portlet-value">
        <xsl:value-of select="e:portlet-value($portlet-data-tree, `string(@name)`)"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Gates: the portlet has, or does not have, such a value.</doc-desc>
        <doc-attributes>
            <doc-attribute name="name">As for <code>portlet-value</code>.</doc-attribute>
            <doc-attribute name="is">
                The values that count, separated by spaces. Without it, any.
            </doc-attribute>
        </doc-attributes>
    </foundry:doc>
    <xsl:template match="if-portlet-value | if-not-portlet-value">
        <xsl:variable name="value" select="e:portlet-value($portlet-data-tree, `string(@name)`)"/>
        <xsl:if
            test="($value != '' and (`empty(@is)` or $value = `tokenize(@is)`)) =
                `name() = 'if-portlet-value'`">
            <c:children/>
        </xsl:if>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            Gate: the portlet leads on to its item, its whole list or its source. Sets href.
        </doc-desc>
    </foundry:doc>
    <xsl:template match="portlet-link">
        <xsl:for-each select="($portlet-data-tree/(portlet:* except portlet:action)/@url)[1]">
            <c:children href="string(.)"/>
        </xsl:for-each>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Gate: the portlet has links, feed entries or forum posts.</doc-desc>
    </foundry:doc>
    <xsl:template match="portlet-entries">
        <xsl:if test="$portlet-data-tree/*/portlet:entry">
            <c:children/>
        </xsl:if>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Loop over them. Sets href, and the datetime for a <code>time</code>.</doc-desc>
    </foundry:doc>
    <xsl:template match="portlet-entries//portlet-entry">
        <xsl:for-each select="$portlet-data-tree/*/portlet:entry">
            <c:children select="*" e:entry="." href="string(@url)" datetime="string(@date)"/>
        </xsl:for-each>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The entry's texts. Its date is in the page's language.</doc-desc>
    </foundry:doc>
    <xsl:template
        match="portlet-entry//(portlet-entry-title|portlet-entry-summary|portlet-entry-author|
            portlet-entry-date)">
        <xsl:value-of
            select="$e:entry/@*[name() = `if (self::portlet-entry-date) then 'dateText' else
                substring-after(name(), 'portlet-entry-')`]"/>
    </xsl:template>

    <!-- How portlet-simple-content shows the shipped types that have no layout of their own. -->
    <xsl:template match="portlet:*[portlet:entry]" mode="e:foreign">
        <ul class="portlet-entries">
            <xsl:for-each select="portlet:entry">
                <li>
                    <xsl:element name="{if (@url) then 'a' else 'span'}">
                        <xsl:for-each select="@url">
                            <xsl:attribute name="href" select="."/>
                        </xsl:for-each>
                        <xsl:value-of select="@title"/>
                    </xsl:element>
                    <xsl:for-each select="@summary">
                        <p>
                            <xsl:value-of select="."/>
                        </p>
                    </xsl:for-each>
                    <xsl:if test="@author or @dateText">
                        <p class="portlet-entry-details">
                            <xsl:value-of select="@author, @dateText" separator=", "/>
                        </p>
                    </xsl:if>
                </li>
            </xsl:for-each>
        </ul>
    </xsl:template>

    <xsl:template match="portlet:search" mode="e:foreign">
        <form class="search-field" method="get" action="{@action}">
            <input type="search" name="{@param}" maxlength="200" aria-label="{../@title}">
                <xsl:for-each select="@hint">
                    <xsl:attribute name="placeholder" select="."/>
                </xsl:for-each>
            </input>
            <button type="submit" class="button">
                <xsl:value-of select="@button"/>
            </button>
        </form>
    </xsl:template>

    <xsl:template match="portlet:placeholder" mode="e:foreign">
        <p class="portlet-placeholder">
            <xsl:value-of select="."/>
        </p>
    </xsl:template>
</xsl:stylesheet>
