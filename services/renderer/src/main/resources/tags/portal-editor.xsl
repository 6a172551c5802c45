<?xml version="1.0" encoding="UTF-8"?>
<xsl:stylesheet version="3.0"
    xmlns:bebop="http://www.arsdigita.com/bebop/1.0"
    xmlns:c="urn:masthead:compiler"
    xmlns:e="urn:masthead:engine"
    xmlns:foundry="http://foundry.libreccm.org"
    xmlns:kit="urn:masthead:kit"
    xmlns:portal="http://www.uk.arsdigita.com/portal/1.0"
    xmlns:portlet="http://www.uk.arsdigita.com/portlet/1.0"
    xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

    <foundry:doc-file title="Portal pages">
        A workspace's page as a whole, and editing it in place.
    </foundry:doc-file>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            The scope of a workspace. While its page is being edited, the editor stands in place of
            this tag's children, with each portlet in the theme's own layout.
        </doc-desc>
    </foundry:doc>
    <xsl:template match="portal-workspace">
        <xsl:choose>
            <xsl:when test="$e:workspace/portal:editor">
                <xsl:apply-templates select="$e:workspace/portal:editor" mode="e:portal"/>
                <c:use macro="portal-cells"/>
            </xsl:when>
            <xsl:otherwise>
                <c:children/>
            </xsl:otherwise>
        </xsl:choose>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            The page in any arrangement, with a style sheet for it: <code>.portal</code> &gt;
            <code>.portal-row</code> &gt; <code>.portal-cell</code> &gt;
            <code>.portlet-place.type-TYPE.look-LOOK</code> &gt; the portlet through its layout.
        </doc-desc>
    </foundry:doc>
    <xsl:template match="portal-cells">
        <c:use macro="portal-cells"/>
    </xsl:template>

    <c:macro name="portal-cells">
        <xsl:for-each select="$e:workspace/portal:portal[1]">
            <xsl:variable name="portal" select="."/>
            <xsl:variable name="widths"
                select="tokenize(@layout, ',') ! e:whole(translate(., '% ', ''))"/>
            <link rel="stylesheet" href="{foundry:gen-path('styles/portal.css', 'internal')}"/>
            <div class="portal{' editing'[$portal/portal:cell]}">
                <xsl:for-each-group select="1 to count($widths)"
                    group-adjacent="sum(subsequence($widths, 1, . - 1)) idiv 100">
                    <div class="portal-row">
                        <xsl:for-each select="current-group()">
                            <xsl:variable name="cell" select="."/>
                            <div class="portal-cell span-{round($widths[$cell] * 0.12)}">
                                <xsl:apply-templates select="$portal/portal:cell[@number = $cell]"
                                    mode="e:portal"/>
                                <xsl:for-each select="$portal/bebop:portlet[@cellNumber = $cell]">
                                    <div>
                                        <xsl:apply-templates select="." mode="e:portal"/>
                                        <c:layout select="'portlet'" portlet-data-tree="."/>
                                    </div>
                                </xsl:for-each>
                                <xsl:apply-templates select="$portal/portal:cell[@number = $cell]/*"
                                    mode="e:portal"/>
                            </div>
                        </xsl:for-each>
                    </div>
                </xsl:for-each-group>
            </div>
        </xsl:for-each>
    </c:macro>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Gate: the workspace has more than one page.</doc-desc>
    </foundry:doc>
    <xsl:template match="if-portal-pages">
        <xsl:if test="$e:workspace/portal:portalList/portal:portalDetails[2]">
            <c:children/>
        </xsl:if>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Gate: no portlet of the page is a banner, which brings a heading.</doc-desc>
    </foundry:doc>
    <xsl:template match="if-no-portal-banner">
        <xsl:if test="not($e:workspace/portal:portal/*/portlet:contentItem/@style = 'banner')">
            <c:children/>
        </xsl:if>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The workspace's title, and the description of its page or else its own.</doc-desc>
    </foundry:doc>
    <xsl:template match="portal-title | portal-description">
        <c:choose>
            <c:when test="self::portal-title">
                <xsl:value-of select="$e:workspace/portal:workspaceDetails/title"/>
            </c:when>
            <c:otherwise>
                <xsl:value-of
                    select="($e:workspace/portal:portalList/*[e:true(@isSelected)]/description,
                        $e:workspace/portal:workspaceDetails/description)[. != ''][1]"/>
            </c:otherwise>
        </c:choose>
    </xsl:template>

    <xsl:template match="portal:editor" mode="e:portal">
        <link rel="stylesheet" href="{foundry:gen-path('styles/portal-editor.css', 'internal')}"/>
        <div class="portal-editor">
            <xsl:for-each select="@heading">
                <div class="portal-bar">
                    <p class="portal-heading">
                        <xsl:value-of select="."/>
                    </p>
                    <form method="post" class="portal-tools">
                        <xsl:apply-templates select="../portal:tool, ../../portal:tools/*"
                            mode="e:portal"/>
                    </form>
                </div>
                <script type="module"
                    src="{foundry:gen-path('bundle/portal-editor.js', 'internal')}"/>
            </xsl:for-each>
            <xsl:apply-templates select="../portal:portalList, portal:panel" mode="e:portal"/>
        </div>
    </xsl:template>

    <xsl:template match="portal:portalList" mode="e:portal">
        <div class="portal-pages">
            <nav aria-label="{@label}">
                <ul>
                    <xsl:for-each select="portal:portalDetails">
                        <li>
                            <a href="{@selectAction}">
                                <xsl:if test="e:true(@isSelected)">
                                    <xsl:attribute name="aria-current" select="'page'"/>
                                </xsl:if>
                                <xsl:value-of select="title"/>
                            </a>
                        </li>
                    </xsl:for-each>
                </ul>
            </nav>
            <xsl:apply-templates select="bebop:form" mode="e:foreign"/>
        </div>
    </xsl:template>

    <xsl:template match="portal:panel" mode="e:portal">
        <section class="portal-panel" aria-labelledby="portal-panel" tabindex="-1"
            autofocus="autofocus">
            <h2 id="portal-panel">
                <xsl:value-of select="@title"/>
            </h2>
            <xsl:if test="portal:portletType">
                <ul class="portlet-types">
                    <xsl:for-each select="portal:portletType">
                        <li>
                            <a href="{@href}">
                                <xsl:value-of select="@label"/>
                            </a>
                            <p>
                                <xsl:value-of select="@description"/>
                            </p>
                        </li>
                    </xsl:for-each>
                </ul>
            </xsl:if>
            <xsl:apply-templates select="bebop:*" mode="e:foreign"/>
        </section>
    </xsl:template>

    <xsl:template match="portal:panel//kit:paragraph" mode="e:foreign" priority="2">
        <p>
            <xsl:value-of select="."/>
        </p>
    </xsl:template>

    <xsl:template match="portal:cell" mode="e:portal">
        <xsl:attribute name="data-cell" select="@number"/>
        <p class="portal-cell-name">
            <xsl:value-of select="@label"/>
        </p>
    </xsl:template>

    <!-- The attributes of a portlet's place, and in the editor its tools. -->
    <xsl:template match="bebop:portlet" mode="e:portal">
        <xsl:copy-of select="@id"/>
        <xsl:attribute name="class"
            select="'portlet-place', @type ! concat('type-', .), @look ! concat('look-', .)"/>
        <xsl:if test="@moveAction">
            <xsl:attribute name="data-move" select="@moveAction"/>
            <form method="post" class="portlet-tools">
                <span class="portlet-name">
                    <xsl:value-of select="@title"/>
                </span>
                <xsl:apply-templates select="portal:tool" mode="e:portal"/>
            </form>
            <xsl:for-each select="@editorsNote">
                <p class="portlet-warning">
                    <xsl:value-of select="."/>
                </p>
            </xsl:for-each>
        </xsl:if>
    </xsl:template>

    <xsl:template match="portal:tool" mode="e:portal">
        <xsl:variable name="arrow"
            select="map {'up': '↑', 'down': '↓', 'previous': '←', 'next': '→'}(string(@name))"/>
        <xsl:element name="{if (@action) then 'button' else 'a'}">
            <xsl:attribute name="class" select="concat('portal-tool tool-', @name)"/>
            <xsl:attribute name="{if (@action) then 'formaction' else 'href'}"
                select="@action, @href"/>
            <xsl:if test="@subject">
                <xsl:attribute name="aria-label" select="concat(@label, ': ', @subject)"/>
            </xsl:if>
            <xsl:if test="$arrow">
                <xsl:attribute name="title" select="@label"/>
            </xsl:if>
            <xsl:value-of select="($arrow, @label)[1]"/>
        </xsl:element>
    </xsl:template>
</xsl:stylesheet>
