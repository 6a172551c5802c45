<?xml version="1.0" encoding="UTF-8"?>
<xsl:stylesheet version="3.0"
    xmlns:c="urn:masthead:compiler"
    xmlns:cms="http://www.arsdigita.com/cms/1.0"
    xmlns:e="urn:masthead:engine"
    xmlns:foundry="http://foundry.libreccm.org"
    xmlns:nav="http://ccm.redhat.com/navigation"
    xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

    <foundry:doc-file title="Breadcrumbs and categories">
        Where the page stands in the category tree, and what lies below it.
    </foundry:doc-file>

    <c:value name="e:crumb" as="element()?" select="()"/>
    <c:value name="e:child-category" as="element()?" select="()"/>
    <c:value name="e:item-category" as="element()?" select="()"/>
    <c:value name="e:quick-link" as="element()?" select="()"/>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The scope of a breadcrumb trail.</doc-desc>
        <doc-attributes>
            <doc-attribute name="omit-root omit-last">
                Leave out the first or the last category.
            </doc-attribute>
        </doc-attributes>
    </foundry:doc>
    <xsl:template match="breadcrumbs">
        <c:children/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            Its child elements go between the entries, wherever in <code>breadcrumbs</code> it is
            written.
        </doc-desc>
    </foundry:doc>
    <xsl:template match="breadcrumbs//breadcrumb-separator"/>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            Loop over the category path; sets href and title. The root is called by the text
            <code>root</code> of module <code>breadcrumbs</code>.
        </doc-desc>
        <doc-attributes>
            <doc-attribute name="show-description">
                Sets title to the category's description.
            </doc-attribute>
        </doc-attributes>
    </foundry:doc>
    <xsl:template match="breadcrumbs//breadcrumb-link">
        <xsl:for-each
            select="$e:path[not(`e:true($scope/@omit-root)` and position() = 1 or
                `e:true($scope/@omit-last)` and position() = last())]">
            <c:if test="$scope//breadcrumb-separator">
                <xsl:if test="position() gt 1">
                    <c:children select="$scope//breadcrumb-separator/*"/>
                </xsl:if>
            </c:if>
            <c:children select="*"
                e:crumb="."
                link-label="string(@title)"
                href="string(@url)"
                title="if (. is $e:path[1]) then c:text('breadcrumbs', 'root') else string(if
                    (`e:true(@show-description)`) then @description else @title)"
                e:current="if (@url = $data-tree/@url) then 'page' else ''"/>
        </xsl:for-each>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The entry's label, shortened if it is long.</doc-desc>
        <doc-attributes>
            <doc-attribute name="mode">
                <code>center</code> (the default) puts three dots in the middle. <code>mark</code>
                shortens only past twice the limit, at the first punctuation mark. <code>none</code>
                keeps the whole label. Any other mode cuts at the end.
            </doc-attribute>
            <doc-attribute name="limit">The longest label; 30 by default.</doc-attribute>
            <doc-attribute name="min-length">
                Shorten only if that saves more characters than this; 5 by default.
            </doc-attribute>
        </doc-attributes>
    </foundry:doc>
    <xsl:template match="breadcrumb-link//breadcrumb-label">
        <xsl:choose>
            <xsl:when test="$e:crumb is $e:path[1]">
                <xsl:value-of select="c:text('breadcrumbs', 'root')"/>
            </xsl:when>
            <xsl:when
                test="`@mode = 'none'` or string-length($e:crumb/@title) le `e:integer(@limit,
                    30)`">
                <xsl:value-of select="$e:crumb/@title"/>
            </xsl:when>
            <xsl:otherwise>
                <xsl:value-of
                    select="foundry:truncate-text($e:crumb/@title, `e:integer(@limit, 30)`,
                        `e:integer(@min-length, 5)`, `(@mode, 'center')[1]`)"/>
            </xsl:otherwise>
        </xsl:choose>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Gate: the page is an item's own, so that the trail can end with it.</doc-desc>
    </foundry:doc>
    <xsl:template match="breadcrumbs//breadcrumb-item">
        <xsl:if test="$data-tree/cms:contentPanel/cms:item">
            <c:children/>
        </xsl:if>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The title of that item.</doc-desc>
    </foundry:doc>
    <xsl:template match="breadcrumb-item//breadcrumb-item-title">
        <xsl:value-of select="$data-tree/cms:contentPanel/cms:item/title"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The title of the last category on the path.</doc-desc>
    </foundry:doc>
    <xsl:template match="breadcrumbs-current-category">
        <xsl:value-of select="$e:path[last()]/@title"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The title of the second category on the path.</doc-desc>
        <doc-attributes>
            <doc-attribute name="show-root">
                On the root's own page, give the root's title.
            </doc-attribute>
        </doc-attributes>
    </foundry:doc>
    <xsl:template match="breadcrumbs-current-main-category">
        <xsl:value-of select="($e:path[2], $e:path[1][`e:true(@show-root)`])[1]/@title"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Gate: there is a second category on the path. Sets href to it.</doc-desc>
        <doc-attributes>
            <doc-attribute name="show-root">
                On the root's own page, link to the root.
            </doc-attribute>
        </doc-attributes>
    </foundry:doc>
    <xsl:template match="breadcrumbs-current-main-category-link">
        <xsl:for-each select="($e:path[2], $e:path[1][`e:true(@show-root)`])[1]">
            <c:children href="string(@url)"/>
        </xsl:for-each>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The description of the first, or the last, category on the path.</doc-desc>
    </foundry:doc>
    <xsl:template match="site-description | category-description">
        <xsl:value-of
            select="$e:path[if (`name() = 'site-description'`) then 1 else last()]/@description"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Gate: the last category on the path has a description.</doc-desc>
    </foundry:doc>
    <xsl:template match="if-category-description">
        <xsl:if test="$e:path[last()]/@description != ''">
            <c:children/>
        </xsl:if>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            Gate: the current category has children (<code>nav:categoryChildren</code>).
        </doc-desc>
    </foundry:doc>
    <xsl:template match="category-children">
        <xsl:if test="$data-tree/nav:categoryChildren/nav:category">
            <c:children/>
        </xsl:if>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Loop over those children; sets href.</doc-desc>
    </foundry:doc>
    <xsl:template match="category-children//category-child">
        <xsl:for-each select="$data-tree/nav:categoryChildren/nav:category">
            <c:children select="*" e:child-category="." href="string(@url)"/>
        </xsl:for-each>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The child's title and description.</doc-desc>
    </foundry:doc>
    <xsl:template match="category-child//(category-child-title|category-child-description)">
        <xsl:value-of select="$e:child-category/@*[name() = `substring-after(name(), 'child-')`]"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Gate: the page's item is in some category.</doc-desc>
        <doc-attributes>
            <doc-attribute name="tree">
                Only the categories of this tree, such as <code>tags</code>.
            </doc-attribute>
        </doc-attributes>
    </foundry:doc>
    <xsl:template match="item-categories">
        <xsl:if test="e:item-categories(`@tree`)">
            <c:children/>
        </xsl:if>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Loop over those categories; sets href.</doc-desc>
    </foundry:doc>
    <xsl:template match="item-categories//item-category">
        <xsl:for-each select="e:item-categories(`$scope/@tree`)">
            <c:children select="*" e:item-category="." href="string(nav:path[1])"/>
        </xsl:for-each>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The category's title.</doc-desc>
    </foundry:doc>
    <xsl:template match="item-category//item-category-title">
        <xsl:value-of select="$e:item-category/nav:attribute[@name = 'title']"/>
    </xsl:template>

    <xsl:function name="e:item-categories" as="element()*">
        <xsl:param name="tree" as="xs:string"/>
        <xsl:sequence
            select="e:list('itemCategories')/nav:objectList/nav:item[$tree = '' or
                nav:attribute[@name = 'tree'] = $tree]"/>
    </xsl:function>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Gate: the page has quick links.</doc-desc>
    </foundry:doc>
    <xsl:template match="nav-quicklinks">
        <xsl:if test="$data-tree/nav:quickLinks/nav:quickLink">
            <c:children/>
        </xsl:if>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Loop over the quick links; sets href.</doc-desc>
    </foundry:doc>
    <xsl:template match="nav-quicklinks//nav-quicklink">
        <xsl:for-each select="$data-tree/nav:quickLinks/nav:quickLink">
            <c:children select="*" e:quick-link="." href="string(nav:url[1])"/>
        </xsl:for-each>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The quick link's title and description.</doc-desc>
    </foundry:doc>
    <xsl:template match="nav-quicklink//(nav-quicklink-title|nav-quicklink-description)">
        <xsl:value-of
            select="$e:quick-link/nav:*[local-name() = `substring-after(name(), 'quicklink-')`]"/>
    </xsl:template>
</xsl:stylesheet>
