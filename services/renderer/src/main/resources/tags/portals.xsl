<?xml version="1.0" encoding="UTF-8"?>
<xsl:stylesheet version="3.0"
    xmlns:bebop="http://www.arsdigita.com/bebop/1.0"
    xmlns:c="urn:masthead:compiler"
    xmlns:cms="http://www.arsdigita.com/cms/1.0"
    xmlns:e="urn:masthead:engine"
    xmlns:foundry="http://foundry.libreccm.org"
    xmlns:nav="http://ccm.redhat.com/navigation"
    xmlns:portal="http://www.uk.arsdigita.com/portal/1.0"
    xmlns:portlet="http://www.uk.arsdigita.com/portlet/1.0"
    xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

    <foundry:doc-file title="Portals">
        Workspaces with pages, rows, columns and portlets.
    </foundry:doc-file>

    <c:value name="e:portal-page" as="element()?" select="()"/>
    <c:value name="e:row" as="element()?" select="()"/>

    <c:value name="e:column" as="xs:integer" select="0"/>

    <xsl:variable name="e:workspace"
        select="($data-tree/portal:workspace, $data-tree/portal:gridWorkspace)[1]"/>
    <xsl:variable name="e:may-edit"
        select="exists($e:workspace/portal:workspaceDetails/(@canEdit, @canAdmin)[e:true(.)])"/>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Scopes, with no output of their own.</doc-desc>
    </foundry:doc>
    <xsl:template
        match="portal-list | portal-workspace-columns | portal-grid-workspace |
            portal-grid-workspace-columns">
        <c:children/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            Loop over the workspace's pages; sets href. It renders its child <code>selected</code>
            or <code>not-selected</code> if it has that, and otherwise its other children.
        </doc-desc>
    </foundry:doc>
    <xsl:template match="portal-list//portal-page-link">
        <xsl:for-each select="$e:workspace/portal:portalList/portal:portalDetails">
            <xsl:sort select="number(sortKey[1])"/>
            <xsl:choose>
                <xsl:when test="e:true(@isSelected)">
                    <c:children select="if (selected) then selected/* else * except not-selected"
                        e:portal-page="."
                        href="string(@selectAction)"
                        e:current="'page'"/>
                </xsl:when>
                <xsl:otherwise>
                    <c:children
                        select="if (not-selected) then not-selected/* else * except selected"
                        e:portal-page="."
                        href="string(@selectAction)"
                        e:current="''"/>
                </xsl:otherwise>
            </xsl:choose>
        </xsl:for-each>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The layouts for the page on show and for the others.</doc-desc>
    </foundry:doc>
    <xsl:template match="portal-page-link/(selected|not-selected)"/>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The page's title.</doc-desc>
    </foundry:doc>
    <xsl:template match="portal-page-link//portal-page-title">
        <xsl:value-of select="$e:portal-page/title"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The scope of a grid's rows.</doc-desc>
        <doc-attributes>
            <doc-attribute name="rows">
                Only the rows with these titles, separated by commas.
            </doc-attribute>
        </doc-attributes>
    </foundry:doc>
    <xsl:template match="portal-grid-workspace-rows">
        <c:children/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            Loop over the rows. It renders the child <code>row-layout</code> for each, or its
            children if it has none of those.
        </doc-desc>
    </foundry:doc>
    <xsl:template match="portal-grid-workspace-rows//portal-grid-workspace-row">
        <xsl:for-each
            select="$e:workspace/portal:rows/portal:row[`empty($scope/@rows)` or @title =
                `tokenize($scope/@rows, ',') ! normalize-space()`]">
            <xsl:choose>
                <c:for-each select="row-layout[@rows]">
                    <xsl:when test="@title = `tokenize(@rows, ',') ! normalize-space()`">
                        <c:children select="*" e:row="."/>
                    </xsl:when>
                </c:for-each>
                <xsl:when test="true()">
                    <c:children select="if (row-layout) then row-layout[not(@rows)][1]/* else *"
                        e:row="."/>
                </xsl:when>
            </xsl:choose>
        </xsl:for-each>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The layout of a row.</doc-desc>
        <doc-attributes>
            <doc-attribute name="rows">
                The titles of the rows it is for, separated by commas. Without it: all others.
            </doc-attribute>
        </doc-attributes>
    </foundry:doc>
    <xsl:template match="portal-grid-workspace-row/row-layout"/>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            Loop over the columns of the page or the row. It renders the fitting
            <code>column-layout</code> of the fitting <code>column-layouts</code>.
        </doc-desc>
    </foundry:doc>
    <xsl:template match="portal-workspace-column | portal-grid-workspace-column">
        <xsl:variable name="format"
            select="string(if (`name() = 'portal-workspace-column'`) then
                $e:workspace/portal:portal[1]/@layout else $e:row/@layout)"/>
        <xsl:for-each select="1 to count(tokenize($format, ','))">
            <xsl:choose>
                <c:for-each select="column-layouts[@format != '*']">
                    <xsl:when test="$format = `@format`">
                        <c:use macro="column"/>
                    </xsl:when>
                </c:for-each>
                <xsl:when test="true()">
                    <c:for-each select="column-layouts[@format = '*'][1]">
                        <c:use macro="column"/>
                    </c:for-each>
                </xsl:when>
            </xsl:choose>
        </xsl:for-each>
    </xsl:template>

    <c:macro name="column">
        <xsl:choose>
            <c:for-each select="column-layout[@for]">
                <xsl:when test="contains(`@for`, concat('[', ., ']'))">
                    <c:children select="*" e:column="."/>
                </xsl:when>
            </c:for-each>
            <xsl:when test="true()">
                <c:children select="column-layout[not(@for)][1]/*" e:column="."/>
            </xsl:when>
        </xsl:choose>
    </c:macro>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The layouts for one arrangement of columns.</doc-desc>
        <doc-attributes>
            <doc-attribute name="format">
                Such as <code>40%,60%</code>, or <code>*</code> for all other arrangements.
            </doc-attribute>
        </doc-attributes>
    </foundry:doc>
    <xsl:template match="(portal-workspace-column|portal-grid-workspace-column)/column-layouts"/>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The layout of a column.</doc-desc>
        <doc-attributes>
            <doc-attribute name="for">
                The columns it is for, such as <code>[1][3]</code>. Without it: all others.
            </doc-attribute>
        </doc-attributes>
    </foundry:doc>
    <xsl:template match="column-layouts/column-layout"/>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            The portlets of the column, each through the layout that <code>conf/templates.xml</code>
            chooses. A portlet that offers actions is preceded by
            <code>ul.portlet-edit-links</code>.
        </doc-desc>
    </foundry:doc>
    <xsl:template match="portal-workspace-portlets">
        <xsl:for-each
            select="$e:workspace/portal:portal/bebop:portlet[number(@cellNumber) = $e:column]">
            <xsl:if test="portlet:action">
                <ul class="portlet-edit-links">
                    <xsl:for-each select="portlet:action">
                        <li>
                            <a href="{@url}">
                                <xsl:value-of
                                    select="(e:find-text(`$reach`, 'portal-workspace', @name,
                                        $lang), @name)[1]"/>
                            </a>
                        </li>
                    </xsl:for-each>
                </ul>
            </xsl:if>
            <c:layout select="'portlet'" portlet-data-tree="."/>
        </xsl:for-each>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The portlets of a grid's column, each through its layout.</doc-desc>
    </foundry:doc>
    <xsl:template match="portal-grid-workspace-column-portlets">
        <xsl:for-each
            select="$e:row/portal:portlets/bebop:portlet[number(@cellNumber) = $e:column]">
            <c:layout select="'portlet'" portlet-data-tree="."/>
        </xsl:for-each>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The portlet's title.</doc-desc>
    </foundry:doc>
    <xsl:template match="portlet-title">
        <xsl:value-of select="$portlet-data-tree/@title"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            The portlet's item, through its layout under <code>portlet-item</code>, or under
            <code>detail</code> if the theme has no such group.
        </doc-desc>
    </foundry:doc>
    <xsl:template match="portlet-contentitem">
        <xsl:for-each select="($portlet-data-tree/portlet:contentItem/cms:item)[1]">
            <c:layout select="'portlet-item'" option="@style" contentitem-tree="."/>
        </xsl:for-each>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The portlet's text, as HTML.</doc-desc>
    </foundry:doc>
    <xsl:template match="portlet-freeform-html-content">
        <xsl:value-of select="$portlet-data-tree" disable-output-escaping="yes"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The scope of the portlet's list.</doc-desc>
        <doc-see-also>
            <doc-link href="#object-list-item">object-list-item</doc-link>
        </doc-see-also>
    </foundry:doc>
    <xsl:template match="portlet-item-list">
        <xsl:variable name="list" select="($portlet-data-tree//nav:objectList)[1]"/>
        <c:children object-list-datatree="$list/.." e:paginator="$list/nav:paginator[1]"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            The components in a simple portlet. Of any other, its own element: entries as a list, a
            search box as a form, and otherwise its text.
        </doc-desc>
    </foundry:doc>
    <xsl:template match="portlet-simple-content">
        <xsl:apply-templates select="$portlet-data-tree/(portlet:* except portlet:action)"
            mode="e:foreign"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            Links to what this user may do: edit the page, set its rights, or open a personal one.
            For a data tree without <code>portal:tools</code>, links to the views of those who may
            edit, labelled by the texts <code>view</code>, <code>edit</code> and <code>admin</code>
            of module <code>portal-workspace</code>.
        </doc-desc>
    </foundry:doc>
    <xsl:template match="portal-workspace-edit-links">
        <xsl:if test="$e:workspace[not(portal:editor)]/portal:tools/*">
            <ul class="portal-workspace-edit-links">
                <xsl:for-each select="$e:workspace/portal:tools/*">
                    <li>
                        <xsl:apply-templates select="." mode="e:portal"/>
                    </li>
                </xsl:for-each>
            </ul>
        </xsl:if>
        <xsl:if test="$e:may-edit and not($e:workspace/portal:tools)">
            <xsl:variable name="base"
                select="concat($dispatcher-prefix,
                    ($e:workspace/portal:workspaceDetails/primaryURL)[1])"/>
            <ul class="portal-workspace-edit-links">
                <xsl:for-each
                    select="'view', 'edit',
                        'admin'[e:true($e:workspace/portal:workspaceDetails/@canAdmin)]">
                    <li>
                        <a href="{$base}{if (. = 'view') then '' else concat(., '.jsp')}">
                            <xsl:value-of select="e:label(`$reach`, 'portal-workspace', .)"/>
                        </a>
                    </li>
                </xsl:for-each>
            </ul>
        </xsl:if>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            The workspace's editing widgets, as far as the data tree has them. Visitors get nothing.
        </doc-desc>
    </foundry:doc>
    <xsl:template
        match="portal-admin | portal-edit-form | portal-layout-form | portal-add-page-link |
            portal-edit-basic-properties-link">
        <xsl:if test="$e:may-edit">
            <c:choose>
                <c:when test="self::portal-admin">
                    <xsl:apply-templates select="$data-tree//portal:admin/*" mode="e:foreign"/>
                </c:when>
                <c:when test="ends-with(name(), '-form')">
                    <xsl:apply-templates
                        select="$e:workspace//bebop:form[@name = `if (self::portal-edit-form) then
                            'editPortal' else 'editLayout'`]"
                        mode="e:foreign"/>
                </c:when>
                <c:otherwise>
                    <xsl:apply-templates
                        select="$e:workspace/portal:portalList/bebop:link[`if
                            (self::portal-add-page-link) then 1 else 2`]"
                        mode="e:foreign"/>
                </c:otherwise>
            </c:choose>
        </xsl:if>
    </xsl:template>
</xsl:stylesheet>
