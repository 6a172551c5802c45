<?xml version="1.0" encoding="UTF-8"?>
<xsl:stylesheet version="3.0"
    xmlns:bebop="http://www.arsdigita.com/bebop/1.0"
    xmlns:c="urn:masthead:compiler"
    xmlns:cms="http://www.arsdigita.com/cms/1.0"
    xmlns:e="urn:masthead:engine"
    xmlns:foundry="http://foundry.libreccm.org"
    xmlns:nav="http://ccm.redhat.com/navigation"
    xmlns:ui="http://www.arsdigita.com/ui/1.0"
    xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

    <foundry:doc-file title="Variables and parameters">
        What custom XSL can read. Parameters and variables are global; tunnel parameters are
        declared in the rule that wants them.
    </foundry:doc-file>

    <xsl:output method="html" html-version="5" encoding="UTF-8" indent="yes"/>

    <foundry:doc section="devel" type="env-var">
        <doc-desc>The address below which the theme's files are served.</doc-desc>
    </foundry:doc>
    <xsl:param name="theme-prefix" select="''"/>

    <foundry:doc section="devel" type="env-var">
        <doc-desc>The site's context path, often empty.</doc-desc>
    </foundry:doc>
    <xsl:param name="context-prefix" select="''"/>

    <foundry:doc section="devel" type="env-var">
        <doc-desc>The context path and <code>/ccm</code>.</doc-desc>
    </foundry:doc>
    <xsl:param name="dispatcher-prefix" select="'/ccm'"/>

    <foundry:doc section="devel" type="env-var">
        <doc-desc>The language that was agreed with the browser.</doc-desc>
    </foundry:doc>
    <xsl:param name="negotiated-language" select="'en'"/>

    <foundry:doc section="devel" type="env-var">
        <doc-desc>Always empty: one cached page serves all browsers.</doc-desc>
    </foundry:doc>
    <xsl:param name="user-agent" select="''"/>

    <foundry:doc section="devel" type="env-var">
        <doc-desc>Always empty: double-click protection for buttons is off.</doc-desc>
    </foundry:doc>
    <xsl:param name="dcp-on-buttons" select="''"/>

    <foundry:doc section="devel" type="env-var">
        <doc-desc>Always empty: double-click protection for links is off.</doc-desc>
    </foundry:doc>
    <xsl:param name="dcp-on-links" select="''"/>

    <foundry:doc section="devel" type="env-var">
        <doc-desc>The root element of the page's data.</doc-desc>
    </foundry:doc>
    <xsl:variable name="data-tree" as="element()" select="/*"/>

    <foundry:doc section="devel" type="env-var">
        <doc-desc>
            The negotiated language if the theme lists it, and otherwise the theme's default.
        </doc-desc>
    </foundry:doc>
    <xsl:variable name="lang" as="xs:string" select="e:choose-language($negotiated-language)"/>

    <foundry:doc section="devel" type="env-var">
        <doc-desc>The same as <code>lang</code>.</doc-desc>
    </foundry:doc>
    <xsl:variable name="language" select="$lang"/>

    <foundry:doc section="devel" type="env-var">
        <doc-desc>The element of that name in <code>conf/global.xml</code>.</doc-desc>
    </foundry:doc>
    <xsl:variable name="supported-languages" select="e:conf('')/supported-languages"/>

    <foundry:doc section="devel" type="env-var">
        <doc-desc><code>child</code> or <code>master</code>.</doc-desc>
    </foundry:doc>
    <xsl:variable name="theme-mode" select="if ($e:child-theme) then 'child' else 'master'"/>

    <foundry:doc section="devel" type="env-var">
        <doc-desc>The name of the master theme.</doc-desc>
    </foundry:doc>
    <xsl:variable name="master-theme" select="$e:master-name"/>

    <foundry:doc section="devel" type="env-var">
        <doc-desc>The version of the theme format.</doc-desc>
    </foundry:doc>
    <xsl:variable name="foundry-version" select="'1.0'"/>

    <foundry:doc section="devel" type="env-var">
        <doc-desc>The given and family name of whoever is signed in.</doc-desc>
    </foundry:doc>
    <xsl:variable name="username"
        select="normalize-space(string-join($data-tree/ui:userBanner/(@givenName, @familyName),
            ' '))"/>

    <foundry:doc section="devel" type="env-var">
        <doc-desc>
            Always empty, like all browser versions: one cached page serves all browsers.
        </doc-desc>
    </foundry:doc>
    <xsl:variable name="mozilla-version" select="''"/>

    <foundry:doc section="devel" type="env-var">
        <doc-desc>Always empty.</doc-desc>
    </foundry:doc>
    <xsl:variable name="firefox-version" select="''"/>

    <foundry:doc section="devel" type="env-var">
        <doc-desc>Always empty.</doc-desc>
    </foundry:doc>
    <xsl:variable name="konqueror-version" select="''"/>

    <foundry:doc section="devel" type="env-var">
        <doc-desc>Always empty.</doc-desc>
    </foundry:doc>
    <xsl:variable name="opera-version1" select="''"/>

    <foundry:doc section="devel" type="env-var">
        <doc-desc>Always empty.</doc-desc>
    </foundry:doc>
    <xsl:variable name="opera-version2" select="''"/>

    <foundry:doc section="devel" type="env-var">
        <doc-desc>Always empty.</doc-desc>
    </foundry:doc>
    <xsl:variable name="msie_version" select="''"/>

    <foundry:doc section="devel" type="env-var">
        <doc-desc>Always empty.</doc-desc>
    </foundry:doc>
    <xsl:variable name="webkit_version" select="''"/>

    <foundry:doc section="devel" type="env-var">
        <doc-desc>Tunnel parameter: the address for <code>a</code>.</doc-desc>
    </foundry:doc>
    <c:value name="href" select="''"/>

    <foundry:doc section="devel" type="env-var">
        <doc-desc>Tunnel parameter: the title for <code>a</code> and <code>img</code>.</doc-desc>
    </foundry:doc>
    <c:value name="title" select="''"/>

    <foundry:doc section="devel" type="env-var">
        <doc-desc>Tunnel parameter: the source for <code>img</code> and media.</doc-desc>
    </foundry:doc>
    <c:value name="src" select="''"/>

    <foundry:doc section="devel" type="env-var">
        <doc-desc>Tunnel parameter: the alternative text for <code>img</code>.</doc-desc>
    </foundry:doc>
    <c:value name="alt" select="''"/>

    <foundry:doc section="devel" type="env-var">
        <doc-desc>Tunnel parameter: the image's own width.</doc-desc>
    </foundry:doc>
    <c:value name="img-width" select="-1"/>

    <foundry:doc section="devel" type="env-var">
        <doc-desc>Tunnel parameter: the image's own height.</doc-desc>
    </foundry:doc>
    <c:value name="img-height" select="-1"/>

    <foundry:doc section="devel" type="env-var">
        <doc-desc>Tunnel parameter: the value for <code>time</code>.</doc-desc>
    </foundry:doc>
    <c:value name="datetime" select="''"/>

    <foundry:doc section="devel" type="env-var">
        <doc-desc>
            Tunnel parameter: a node whose children are the current item's properties.
        </doc-desc>
    </foundry:doc>
    <c:value name="contentitem-tree" as="node()?" select="()"/>

    <foundry:doc section="devel" type="env-var">
        <doc-desc>
            Tunnel parameter: the current list, the parent of <code>nav:objectList</code>.
        </doc-desc>
    </foundry:doc>
    <c:value name="object-list-datatree" as="node()?" select="()"/>

    <foundry:doc section="devel" type="env-var">
        <doc-desc>Tunnel parameter: the current <code>bebop:portlet</code>.</doc-desc>
    </foundry:doc>
    <c:value name="portlet-data-tree" as="node()?" select="()"/>

    <foundry:doc section="devel" type="env-var">
        <doc-desc>Tunnel parameter: the current person.</doc-desc>
    </foundry:doc>
    <c:value name="person" as="node()*" select="()"/>

    <foundry:doc section="devel" type="env-var">
        <doc-desc>Tunnel parameter: the current address.</doc-desc>
    </foundry:doc>
    <c:value name="address" as="node()*" select="()"/>

    <foundry:doc section="devel" type="env-var">
        <doc-desc>Tunnel parameter: the current <code>contactentries</code> elements.</doc-desc>
    </foundry:doc>
    <c:value name="contact-entries" as="node()*" select="()"/>

    <foundry:doc section="devel" type="env-var">
        <doc-desc>Tunnel parameter: the sort key of the current image.</doc-desc>
    </foundry:doc>
    <c:value name="sort-key" select="''"/>

    <foundry:doc section="devel" type="env-var">
        <doc-desc>Tunnel parameter: the place of the current image, counted from 1.</doc-desc>
    </foundry:doc>
    <c:value name="position" select="''"/>

    <foundry:doc section="devel" type="env-var">
        <doc-desc>Tunnel parameter: the label of the current menu or breadcrumb entry.</doc-desc>
    </foundry:doc>
    <c:value name="link-label" select="''"/>

    <xsl:param name="e:debug-requested" as="xs:boolean" select="false()"/>
    <xsl:param name="e:problems" as="xs:string*" select="()"/>
    <xsl:param name="e:layout-nodes" select="()"/>

    <xsl:variable name="e:debug"
        select="$e:debug-requested or contains($theme-prefix, 'devel-themedir')"/>
    <xsl:variable name="e:language" as="xs:integer" select="(index-of($e:languages, $lang), 1)[1]"/>
    <xsl:variable name="e:application" select="string(($data-tree/@application, 'none')[1])"/>
    <xsl:variable name="e:application-class" select="string(($data-tree/@class, 'none')[1])"/>
    <xsl:variable name="e:path"
        as="element()*"
        select="$data-tree/nav:categoryPath[1]/nav:category"/>
    <xsl:variable name="e:category-key" select="string-join($e:path/@name, '/')"/>
    <xsl:variable name="e:page-item"
        as="element()?"
        select="($data-tree/nav:greetingItem/cms:item, $data-tree/cms:contentPanel/cms:item)[1]"/>
</xsl:stylesheet>
