<?xml version="1.0" encoding="UTF-8"?>
<xsl:stylesheet version="3.0"
    xmlns:c="urn:masthead:compiler"
    xmlns:e="urn:masthead:engine"
    xmlns:foundry="http://foundry.libreccm.org"
    xmlns:nav="http://ccm.redhat.com/navigation"
    xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

    <foundry:doc-file title="Menus">
        Menus over the category tree. Level 1 holds the children of the root category.
    </foundry:doc-file>

    <c:value name="e:menu" as="element()?" select="()"/>
    <c:value name="e:categories" as="element()*" select="()"/>
    <c:value name="e:category" as="element()?" select="()"/>

    <c:value name="e:level" as="xs:integer" select="1"/>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            The scope of a menu. <code>navigation</code> reads the menu that is open along the
            current path, and <code>navigation-hierarchy</code> the whole tree.
        </doc-desc>
        <doc-attributes>
            <doc-attribute name="navigation-id hierarchy-id">
                Which menu or hierarchy of the data tree; <code>categoryMenu</code>, or the first
                hierarchy, by default.
            </doc-attribute>
            <doc-attribute name="min-level max-level">
                The levels to show; 1 and 999 by default.
            </doc-attribute>
            <doc-attribute name="with-colorset">
                Sets the classes <code>colorset-N colorset-NAME</code> on level 1.
            </doc-attribute>
            <doc-attribute name="selected-only">
                Keeps only selected categories, except in a set of leaves below level 1.
            </doc-attribute>
        </doc-attributes>
        <doc-see-also>
            <doc-link href="#navigation-links">navigation-links</doc-link>
        </doc-see-also>
    </foundry:doc>
    <xsl:template match="navigation | navigation-hierarchy">
        <xsl:variable name="top" as="element()*">
            <c:choose>
                <c:when test="self::navigation">
                    <xsl:sequence
                        select="$data-tree/nav:categoryMenu[@id = `(@navigation-id,
                            'categoryMenu')[1]`][1]/nav:category/nav:category"/>
                </c:when>
                <c:otherwise>
                    <xsl:sequence
                        select="e:top-level($data-tree/nav:categoryHierarchy[`empty(@hierarchy-id)`
                            or @id = `@hierarchy-id`][1])"/>
                </c:otherwise>
            </c:choose>
        </xsl:variable>
        <c:children e:level="`max((1, e:integer(@min-level, 1)))`"
            e:categories="if (`e:integer(@min-level, 1) gt 1`) then e:descend($top, $e:level) else
                $top"/>
    </xsl:template>

    <xsl:function name="e:descend" as="element()*">
        <xsl:param name="categories" as="element()*"/>
        <xsl:param name="level" as="xs:integer"/>
        <xsl:sequence
            select="if ($level le 1 or empty($categories)) then $categories else
                e:descend($categories/nav:category, $level - 1)"/>
    </xsl:function>

    <!-- A hierarchy may start with the root category or with its children. -->
    <xsl:function name="e:top-level" as="element()*">
        <xsl:param name="hierarchy" as="element()?"/>
        <xsl:variable name="top" select="$hierarchy/nav:category"/>
        <xsl:sequence
            select="if (count($top) = 1 and $top/nav:category and not($top/@id = $e:path[2]/@id))
                then $top/nav:category else $top"/>
    </xsl:function>

    <xsl:variable name="e:selected"
        as="element()*"
        select="$data-tree/nav:categoryMenu/descendant::*/@isSelected[. = 'true']/.."/>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            Renders its children once for each level. If <code>min-level</code> is above 1, it takes
            the categories of that level from all branches that are open, and renders nothing if
            there are none.
        </doc-desc>
    </foundry:doc>
    <xsl:template match="(navigation|navigation-hierarchy)//navigation-links">
        <c:if test="e:integer($scope/@min-level, 1) le e:integer($scope/@max-level, 999)">
            <xsl:if test="`e:integer($scope/@min-level, 1) le 1` or $e:categories">
                <c:children/>
            </xsl:if>
        </c:if>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            Loop over the categories of a level. Sets href, the id <code>id-ID</code>, the class
            <code>active</code> if the category is selected, and title: the description on the first
            level shown, and otherwise the title.
        </doc-desc>
    </foundry:doc>
    <xsl:template match="(navigation|navigation-hierarchy)//navigation-links//navigation-link">
        <c:choose>
            <c:when test="e:true($scope/@selected-only) or e:true($scope/@with-colorset)">
                <c:use macro="some-categories"/>
            </c:when>
            <c:otherwise>
                <xsl:for-each select="$e:categories">
                    <c:children select="*"
                        e:category="."
                        link-label="string(@title)"
                        href="string(@url)"
                        id="concat('id-', @id)"
                        class="if (string(@isSelected) eq 'true') then 'active' else ''"
                        title="if ($e:level eq `max((1, e:integer($scope/@min-level, 1)))` and
                            string(@description)) then string(@description) else string(@title)"
                        e:current="if (not(@isSelected = 'true')) then '' else if (@url =
                            $data-tree/@url) then 'page' else 'true'"/>
                </xsl:for-each>
            </c:otherwise>
        </c:choose>
    </xsl:template>

    <c:macro name="some-categories">
        <xsl:variable name="all"
            select="`not(e:true($scope/@selected-only))` or ($e:level gt 1 and
                not($e:categories/nav:category))"/>
        <xsl:for-each select="$e:categories[$all or @isSelected = 'true']">
            <xsl:variable name="selected" select="@isSelected = 'true'"/>
            <xsl:variable name="colors"
                select="if (`e:true($scope/@with-colorset)` and $e:level eq 1) then e:colorset(.)
                    else ''"/>
            <c:children select="*"
                e:category="."
                link-label="string(@title)"
                href="string(@url)"
                id="if ($all) then concat('id-', @id) else ''"
                class="if (not($selected)) then $colors else if ($colors) then concat('active ',
                    $colors) else 'active'"
                title="string(if ($e:level eq `max((1, e:integer($scope/@min-level, 1)))` and
                    @description != '') then @description else @title)"
                e:current="if (not($selected)) then '' else if (@url = $data-tree/@url) then 'page'
                    else 'true'"/>
        </xsl:for-each>
    </c:macro>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The category's title.</doc-desc>
    </foundry:doc>
    <xsl:template match="navigation-link//navigation-link-label">
        <xsl:value-of select="$e:category/@title"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            Renders the enclosing <code>navigation-links</code> again for the category's children,
            if it has any within <code>max-level</code>.
        </doc-desc>
    </foundry:doc>
    <xsl:template match="(navigation|navigation-hierarchy)//navigation-link//navigation-sublinks">
        <xsl:if test="$e:category/nav:category and $e:level lt `e:integer($scope/@max-level, 999)`">
            <c:children select="ancestor::navigation-links[1]"
                e:categories="$e:category/nav:category"
                e:level="$e:level + 1"/>
        </xsl:if>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Gate: the category has children within <code>max-level</code>.</doc-desc>
    </foundry:doc>
    <xsl:template match="navigation-hierarchy//navigation-link//if-navigation-sublinks">
        <xsl:if test="$e:category/nav:category and $e:level lt `e:integer($scope/@max-level, 999)`">
            <c:children/>
        </xsl:if>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Gates: the category is, or is not, on the current path.</doc-desc>
    </foundry:doc>
    <xsl:template match="navigation-link//(if-selected-category|if-not-selected-category)">
        <xsl:if test="($e:category/@isSelected = 'true') = `name() = 'if-selected-category'`">
            <c:children/>
        </xsl:if>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Sets href to the root category, and title to its description.</doc-desc>
        <doc-attributes>
            <doc-attribute name="navigation-id">
                Which menu; <code>categoryMenu</code> by default. Without one, the category path is
                read.
            </doc-attribute>
            <doc-attribute name="show-description-text">
                With <code>false</code>, the title is the text of module <code>navigation</code>
                that the menu's own <code>navigation-id</code> names.
            </doc-attribute>
            <doc-attribute name="use-static-title">
                With <code>false</code> as well, the title is the root's title.
            </doc-attribute>
        </doc-attributes>
    </foundry:doc>
    <xsl:template match="navigation-home-link">
        <xsl:variable name="menu"
            select="$data-tree/nav:categoryMenu[@id = `(@navigation-id, 'categoryMenu')[1]`][1]"/>
        <xsl:variable name="root" select="($menu/nav:category, $e:path)[1]"/>
        <c:children e:menu="$root"
            href="string($root/@url)"
            title="if (`not(@show-description-text) or e:true(@show-description-text)`) then
                string($root/@description) else if (`not(@use-static-title) or
                e:true(@use-static-title)`) then e:text(`$reach`, 'navigation',
                string($menu/@navigation-id)) else string($root/@title)"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The root category's title.</doc-desc>
    </foundry:doc>
    <xsl:template match="navigation-home-link//navigation-title">
        <xsl:value-of select="$e:menu/@title"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Sets href to the front page, and no title.</doc-desc>
    </foundry:doc>
    <xsl:template match="site-home-link">
        <c:children href="string(($e:path[1]/@url, concat($context-prefix, '/'))[1])"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            The whole category tree as nested lists of links. The outer list has the classes
            <code>category-hierarchy sitemap</code>.
        </doc-desc>
    </foundry:doc>
    <xsl:template match="nav-sitemap">
        <xsl:for-each select="$data-tree/nav:categoryHierarchy[nav:category]">
            <ul class="category-hierarchy sitemap">
                <xsl:apply-templates select="nav:category" mode="e:sitemap"/>
            </ul>
        </xsl:for-each>
    </xsl:template>

    <xsl:template match="nav:category" mode="e:sitemap">
        <li>
            <a href="{@url}">
                <xsl:value-of select="@title"/>
            </a>
            <xsl:if test="nav:category">
                <ul>
                    <xsl:apply-templates select="nav:category" mode="e:sitemap"/>
                </ul>
            </xsl:if>
        </li>
    </xsl:template>
</xsl:stylesheet>
