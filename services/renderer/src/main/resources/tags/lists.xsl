<?xml version="1.0" encoding="UTF-8"?>
<xsl:stylesheet version="3.0"
    xmlns:c="urn:masthead:compiler"
    xmlns:e="urn:masthead:engine"
    xmlns:foundry="http://foundry.libreccm.org"
    xmlns:nav="http://ccm.redhat.com/navigation"
    xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

    <foundry:doc-file title="Lists and paging">
        Lists of items, their filters, and the paginator that lists, search results and forums
        share.
    </foundry:doc-file>

    <c:value name="e:paginator" as="element()?" select="()"/>
    <c:value name="e:filter" as="element()?" select="()"/>

    <c:value name="e:page-number" as="xs:integer" select="0"/>

    <xsl:function name="e:list" as="element()?">
        <xsl:param name="id" as="xs:string"/>
        <xsl:variable name="top" select="$data-tree/nav:simpleObjectList[@id = $id][1]"/>
        <xsl:sequence
            select="if ($top) then $top else ($data-tree/descendant::nav:*[@id =
                $id][ends-with(local-name(), 'ObjectList')])[1]"/>
    </xsl:function>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Gate: the page has a list with this id, and it is not empty.</doc-desc>
        <doc-attributes>
            <doc-attribute name="id">The list, such as <code>itemList</code>.</doc-attribute>
            <doc-attribute name="hide-empty-list">
                With <code>false</code>, an empty list opens the gate too. The default is the
                setting of this name, else <code>true</code>.
            </doc-attribute>
        </doc-attributes>
    </foundry:doc>
    <xsl:template match="object-list">
        <xsl:variable name="list" select="e:list(`@id`)"/>
        <xsl:if
            test="$list and not(`e:true((@hide-empty-list, e:setting('', 'hide-empty-list'), 'true')
                ! normalize-space()[. != ''])` and $list/nav:noContent)">
            <c:children object-list-datatree="$list"
                e:paginator="($list/nav:objectList/nav:paginator)[1]"/>
        </xsl:if>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Gate: the list is empty.</doc-desc>
    </foundry:doc>
    <xsl:template match="object-list/no-content">
        <xsl:if test="$object-list-datatree/nav:noContent">
            <c:children/>
        </xsl:if>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            Loop over the entries. Each becomes the current item; sets href, and the id
            <code>MASTERID_NAME</code>.
        </doc-desc>
        <doc-attributes>
            <doc-attribute name="class-first class-last">
                In a portlet: a class for the first and the last entry.
            </doc-attribute>
        </doc-attributes>
        <doc-see-also>
            <doc-link href="#content-item">content-item</doc-link>
        </doc-see-also>
    </foundry:doc>
    <xsl:template match="(object-list|portlet-item-list)//object-list-item">
        <xsl:for-each select="$object-list-datatree/nav:objectList/nav:item">
            <xsl:variable name="name"
                select="concat(nav:attribute[@name = 'masterVersion.id'][1], '_',
                    nav:attribute[@name = 'name'][1])"/>
            <c:choose>
                <c:when test="$scope/self::portlet-item-list">
                    <c:children select="*"
                        contentitem-tree="."
                        href="string(nav:path[1])"
                        id="$name"
                        class="normalize-space(concat(if (position() = 1) then `@class-first` else
                            '', ' ', if (position() = last()) then `@class-last` else ''))"/>
                </c:when>
                <c:otherwise>
                    <c:children select="*"
                        contentitem-tree="."
                        href="string(nav:path[1])"
                        id="$name"/>
                </c:otherwise>
            </c:choose>
        </xsl:for-each>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Gate: there is more than one page.</doc-desc>
        <doc-attributes>
            <doc-attribute name="show">With <code>always</code>, one page is enough.</doc-attribute>
        </doc-attributes>
    </foundry:doc>
    <xsl:template
        match="(object-list|portlet-item-list|forum-threads|forum-messages|forum-pages|
            search-results)//paginator">
        <xsl:if test="`@show = 'always'` or number($e:paginator/@pageCount) gt 1">
            <c:children/>
        </xsl:if>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Gates: there is such another page. Each sets href to it.</doc-desc>
    </foundry:doc>
    <xsl:template match="paginator//(first-page-link|prev-page-link|next-page-link|last-page-link)">
        <xsl:variable name="now" select="e:whole($e:paginator/@pageNumber)"/>
        <xsl:variable name="last" select="number($e:paginator/@pageCount)"/>
        <c:choose>
            <c:when test="self::first-page-link or self::prev-page-link">
                <xsl:if test="$now gt 1">
                    <c:children
                        href="e:page-address($e:paginator, if (`name() = 'first-page-link'`) then 1
                            else $now - 1)"/>
                </xsl:if>
            </c:when>
            <c:otherwise>
                <xsl:if test="$now lt $last">
                    <c:children
                        href="e:page-address($e:paginator, if (`name() = 'last-page-link'`) then
                            e:whole($last) else $now + 1)"/>
                </xsl:if>
            </c:otherwise>
        </c:choose>
    </xsl:template>

    <xsl:function name="e:page-address" as="xs:string">
        <xsl:param name="paginator" as="element()?"/>
        <xsl:param name="page" as="xs:integer"/>
        <xsl:sequence
            select="concat($paginator/@baseURL, if (contains($paginator/@baseURL, '?')) then '&amp;'
                else '?', ($paginator/@pageParam, $paginator/@param)[1], '=', $page)"/>
    </xsl:function>

    <xsl:function name="e:whole" as="xs:integer">
        <xsl:param name="value"/>
        <xsl:sequence
            select="if ($value[1] castable as xs:integer) then xs:integer($value[1]) else 0"/>
    </xsl:function>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The paginator's numbers.</doc-desc>
    </foundry:doc>
    <xsl:template
        match="paginator//(current-page|page-count|page-size|object-begin|object-end|object-count)">
        <c:choose>
            <c:when test="self::current-page">
                <xsl:value-of select="$e:paginator/@pageNumber"/>
            </c:when>
            <c:when test="self::page-count">
                <xsl:value-of select="$e:paginator/@pageCount"/>
            </c:when>
            <c:when test="self::page-size">
                <xsl:value-of select="$e:paginator/@pageSize"/>
            </c:when>
            <c:when test="self::object-begin">
                <xsl:value-of select="$e:paginator/@objectBegin"/>
            </c:when>
            <c:when test="self::object-end">
                <xsl:value-of select="$e:paginator/@objectEnd"/>
            </c:when>
            <c:otherwise>
                <xsl:value-of select="$e:paginator/@objectCount"/>
            </c:otherwise>
        </c:choose>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            Loop over the first page, the last, and those around the current one. Sets href, and the
            class <code>current</code>.
        </doc-desc>
        <doc-attributes>
            <doc-attribute name="around">
                How many on each side of the current page; 2 by default, at most 50.
            </doc-attribute>
        </doc-attributes>
    </foundry:doc>
    <xsl:template match="paginator//page-link">
        <xsl:variable name="now" select="e:whole($e:paginator/@pageNumber)"/>
        <xsl:variable name="last" select="e:whole($e:paginator/@pageCount)"/>
        <xsl:variable name="around" select="`min((50, e:integer(@around, 2)))`"/>
        <xsl:variable name="pages"
            select="distinct-values((1, $now - $around to $now + $around, $last)[. ge 1 and . le
                $last])"/>
        <xsl:for-each select="$pages">
            <c:if test="page-gap">
                <xsl:if test=". gt 1 and not(. - 1 = $pages)">
                    <c:children select="page-gap/node()"/>
                </xsl:if>
            </c:if>
            <c:children select="* except page-gap"
                e:page-number="."
                href="e:page-address($e:paginator, .)"
                class="if (. eq $now) then 'current' else ''"
                e:current="if (. eq $now) then 'page' else ''"/>
        </xsl:for-each>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The number of that page.</doc-desc>
    </foundry:doc>
    <xsl:template match="page-link//page-number">
        <xsl:value-of select="$e:page-number"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Its content stands where pages are left out.</doc-desc>
    </foundry:doc>
    <xsl:template match="page-link/page-gap"/>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            Gate: the list has filters, or the page has some outside all lists. Writes a
            <code>form</code> that ends with a submit button, labelled by the text
            <code>submit</code> of module <code>filters</code>.
        </doc-desc>
        <doc-attributes>
            <doc-attribute name="form-class">The form's class.</doc-attribute>
        </doc-attributes>
    </foundry:doc>
    <xsl:template match="filters">
        <xsl:for-each select="e:of-list($object-list-datatree, 'filters')">
            <form method="get" accept-charset="UTF-8">
                <c:for-each select="@form-class">
                    <xsl:attribute name="class" select="`.`"/>
                </c:for-each>
                <c:children/>
                <input type="submit" value="{e:label(`$reach`, 'filters', 'submit')}"/>
            </form>
        </xsl:for-each>
    </xsl:template>

    <xsl:function name="e:of-list" as="element()?">
        <xsl:param name="list" as="node()?"/>
        <xsl:param name="part" as="xs:string"/>
        <xsl:sequence
            select="($list//*[name() = $part], $data-tree//*[name() = $part][not($list and
                ancestor::nav:*[ends-with(local-name(), 'ObjectList')])])[1]"/>
    </xsl:function>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Loop over the filters.</doc-desc>
    </foundry:doc>
    <xsl:template match="filters//filter">
        <xsl:for-each select="e:of-list($object-list-datatree, 'filters')/filter">
            <c:children select="*" e:filter="."/>
        </xsl:for-each>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            A <code>label</code> with the text of module <code>filters</code> that the filter names.
        </doc-desc>
    </foundry:doc>
    <xsl:template match="filter//filter-label">
        <label for="{$e:filter/@label}">
            <c:use macro="common-attributes"/>
            <xsl:value-of select="e:text(`$reach`, 'filters', string($e:filter/@label))"/>
        </label>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            A text <code>input</code> or a <code>select</code>, by the filter's type.
        </doc-desc>
    </foundry:doc>
    <xsl:template match="filter//filter-control">
        <xsl:call-template name="e:filter-control">
            <xsl:with-param name="filter" select="$e:filter"/>
            <xsl:with-param name="classes" select="`@class`"/>
            <xsl:with-param name="texts" select="`$reach`"/>
        </xsl:call-template>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>A ready-made form for a list's <code>filterControls</code>.</doc-desc>
    </foundry:doc>
    <xsl:template match="filter-controls">
        <xsl:for-each select="e:of-list($object-list-datatree, 'filterControls')">
            <form method="get" accept-charset="UTF-8" class="filter-controls">
                <xsl:for-each select=".//filter">
                    <label for="{@label}">
                        <xsl:value-of select="e:text(`$reach`, 'filters', string(@label))"/>
                    </label>
                    <xsl:call-template name="e:filter-control">
                        <xsl:with-param name="filter" select="."/>
                        <xsl:with-param name="texts" select="`$reach`"/>
                    </xsl:call-template>
                </xsl:for-each>
                <input type="submit" value="{e:label(`$reach`, 'filters', 'submit')}"/>
            </form>
        </xsl:for-each>
    </xsl:template>

    <xsl:template name="e:filter-control">
        <xsl:param name="filter" as="element()?"/>
        <xsl:param name="classes" select="''"/>
        <xsl:param name="texts"/>
        <xsl:element name="{if ($filter/@type = 'text') then 'input' else 'select'}">
            <xsl:attribute name="id" select="$filter/@label"/>
            <xsl:attribute name="name" select="$filter/@label"/>
            <xsl:if test="$classes">
                <xsl:attribute name="class" select="$classes"/>
            </xsl:if>
            <xsl:choose>
                <xsl:when test="$filter/@type = 'text'">
                    <xsl:attribute name="type" select="'text'"/>
                    <xsl:attribute name="value" select="$filter/@value"/>
                </xsl:when>
                <xsl:otherwise>
                    <xsl:for-each select="$filter/option">
                        <option value="{(@value, @label)[1]}">
                            <xsl:if
                                test="@selected[. = 'selected' or e:true(.)] or @label =
                                    ../@selected">
                                <xsl:attribute name="selected" select="'selected'"/>
                            </xsl:if>
                            <xsl:value-of
                                select="(e:find-text($texts, 'filters', @label, $lang),
                                    @label)[1]"/>
                        </option>
                    </xsl:for-each>
                </xsl:otherwise>
            </xsl:choose>
        </xsl:element>
    </xsl:template>

    <!-- A button is useless without a label, so the engine has one for a theme that lacks it. -->
    <xsl:function name="e:label" as="xs:string">
        <xsl:param name="reach" as="xs:string"/>
        <xsl:param name="module" as="xs:string"/>
        <xsl:param name="id" as="xs:string"/>
        <xsl:sequence
            select="(e:find-text($reach, $module, $id, $lang), e:text('INTERNAL', '', $id))[1]"/>
    </xsl:function>
</xsl:stylesheet>
