<?xml version="1.0" encoding="UTF-8"?>
<xsl:stylesheet version="3.0"
    xmlns:bebop="http://www.arsdigita.com/bebop/1.0"
    xmlns:c="urn:masthead:compiler"
    xmlns:e="urn:masthead:engine"
    xmlns:foundry="http://foundry.libreccm.org"
    xmlns:nav="http://ccm.redhat.com/navigation"
    xmlns:ui="http://www.arsdigita.com/ui/1.0"
    xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

    <foundry:doc-file title="Layouts and texts">
        The roots of layout files, the ways to combine them, and static texts.
    </foundry:doc-file>

    <c:value name="e:extender" as="xs:integer" select="0"/>
    <c:value name="e:layout" as="xs:string" select="''"/>
    <c:value name="e:by-default" as="xs:boolean" select="false()"/>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            The root of a page. It becomes <code>html</code>, with <code>lang</code> and
            <code>id="site"</code>.
        </doc-desc>
        <doc-attributes>
            <doc-attribute name="extends">
                Another page layout, relative to this file, to render instead. This file then only
                fills its blocks. One level only.
            </doc-attribute>
            <doc-attribute name="origin">
                With <code>master</code>, the page to extend is the master's even if this theme has
                a file of that name.
            </doc-attribute>
        </doc-attributes>
        <doc-see-also>
            <doc-link href="#block">block</doc-link>
            <doc-link href="#insert-block">insert-block</doc-link>
        </doc-see-also>
    </foundry:doc>
    <xsl:template match="page-layout">
        <c:choose>
            <c:when test="@extends">
                <c:extend/>
            </c:when>
            <c:otherwise>
                <html lang="{$language}" id="site">
                    <c:children/>
                </html>
            </c:otherwise>
        </c:choose>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            In a page that extends another: the content for the <code>insert-block</code> of the
            same name.
        </doc-desc>
        <doc-attributes>
            <doc-attribute name="name">The name of the block.</doc-attribute>
        </doc-attributes>
    </foundry:doc>
    <xsl:template match="page-layout/block">
        <c:children/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            Renders the <code>block</code> of this name from the extending page, or nothing.
        </doc-desc>
        <doc-attributes>
            <doc-attribute name="name">The name of the block.</doc-attribute>
        </doc-attributes>
    </foundry:doc>
    <xsl:template match="insert-block">
        <c:block select="@name"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            The roots of a fragment and of a portlet's layout. They have no output of their own.
        </doc-desc>
    </foundry:doc>
    <xsl:template match="fragment-layout | portlet-layout">
        <c:children/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            Renders a fragment. Values such as href reach into it, but inner tags are recognised
            only by ancestors in their own file.
        </doc-desc>
        <doc-attributes>
            <doc-attribute name="file">
                A path below <code>templates/</code>. The file's root must be
                <code>fragment-layout</code>.
            </doc-attribute>
            <doc-attribute name="origin">
                <code>master</code> or <code>internal</code>. Without it: this theme's file, else
                the master's.
            </doc-attribute>
        </doc-attributes>
    </foundry:doc>
    <xsl:template match="include">
        <c:include select="@file" option="@origin"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            The static text whose id is this tag's content, in the page's language. A missing text
            is empty, and marked in debug mode.
        </doc-desc>
        <doc-attributes>
            <doc-attribute name="module">
                Reads <code>texts/MODULE.xml</code> instead of <code>texts/global.xml</code>.
            </doc-attribute>
            <doc-attribute name="id class">
                With either, the text is wrapped in a <code>span</code>.
            </doc-attribute>
        </doc-attributes>
    </foundry:doc>
    <xsl:template match="show-text">
        <c:use macro="text-or-span"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            Like <code>show-text</code>, from the engine's own texts in the master's
            <code>foundry/texts/</code>.
        </doc-desc>
    </foundry:doc>
    <xsl:template match="show-internal-text">
        <c:use macro="text-or-span"/>
    </xsl:template>

    <c:macro name="text-or-span">
        <c:choose>
            <c:when test="@id or @class">
                <span>
                    <c:for-each select="(@id, @class)">
                        <c:use macro="copy-attribute"/>
                    </c:for-each>
                    <c:use macro="static-text"/>
                </span>
            </c:when>
            <c:otherwise>
                <c:use macro="static-text"/>
            </c:otherwise>
        </c:choose>
    </c:macro>

    <c:macro name="static-text">
        <c:choose>
            <c:when test="self::show-internal-text">
                <xsl:value-of select="e:text('INTERNAL', `@module`, `normalize-space()`)"/>
            </c:when>
            <c:when test="parent::title or e:translated($reach, @module, normalize-space())">
                <xsl:value-of select="c:text(`@module`, `normalize-space()`)"/>
            </c:when>
            <c:otherwise>
                <xsl:variable name="text" select="c:text(`@module`, `normalize-space()`)"/>
                <xsl:choose>
                    <xsl:when
                        test="$e:debug and $text = e:placeholder(`@module`, `normalize-space()`)">
                        <mark class="foundry-missing-text">
                            <xsl:value-of select="$text"/>
                        </mark>
                    </xsl:when>
                    <xsl:otherwise>
                        <xsl:value-of select="$text"/>
                    </xsl:otherwise>
                </xsl:choose>
            </c:otherwise>
        </c:choose>
    </c:macro>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>One space. Text that is only white space is dropped from layouts.</doc-desc>
    </foundry:doc>
    <xsl:template match="space">
        <xsl:value-of select="' '"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Its content, as it is.</doc-desc>
    </foundry:doc>
    <xsl:template match="show-characters">
        <xsl:value-of select="`string()`"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            The page's title. On an item's page that is the item's title, and otherwise the title of
            the last selected category. Glossary, FAQ, A-Z, search, login and site map pages use the
            text <code>layout/page/title/</code> plus <code>glossary</code>, <code>faq</code>,
            <code>atoz</code>, <code>search</code>, <code>login</code> or <code>sitemap</code>.
            Error and folder pages use their own title.
        </doc-desc>
        <doc-attributes>
            <doc-attribute name="useCategoryMenu">
                The id of the menu to read; <code>categoryMenu</code> by default.
            </doc-attribute>
            <doc-attribute name="useRootCategoryIndexItemTitle">
                On the front page, use the title of its item.
            </doc-attribute>
            <doc-attribute name="or-document-title">
                If all that gives nothing, use the title that the application gave the page.
            </doc-attribute>
        </doc-attributes>
    </foundry:doc>
    <xsl:template match="show-page-title">
        <xsl:variable name="menu" select="`(@useCategoryMenu, 'categoryMenu')[1]`"/>
        <c:choose>
            <c:when test="e:true(@or-document-title)">
                <xsl:value-of
                    select="(e:title(`$reach`, $menu, `e:true(@useRootCategoryIndexItemTitle)`)[. !=
                        ''], $data-tree/bebop:title)[1]"/>
            </c:when>
            <c:when
                test="$reach = 'OWN' and not(@useCategoryMenu or @useRootCategoryIndexItemTitle)">
                <xsl:value-of select="$e:usual-title"/>
            </c:when>
            <c:when test="$reach = 'OWN'">
                <xsl:value-of
                    select="foundry:title($menu, `e:true(@useRootCategoryIndexItemTitle)`)"/>
            </c:when>
            <c:otherwise>
                <xsl:value-of
                    select="e:title(`$reach`, $menu, `e:true(@useRootCategoryIndexItemTitle)`)"/>
            </c:otherwise>
        </c:choose>
    </xsl:template>

    <xsl:variable name="e:usual-title" select="foundry:title('categoryMenu', false())"/>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            The title that the application gave the page (<code>bebop:title</code>).
        </doc-desc>
    </foundry:doc>
    <xsl:template match="show-document-title">
        <xsl:value-of select="$data-tree/bebop:title"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The name of the site.</doc-desc>
    </foundry:doc>
    <xsl:template match="show-site-name">
        <xsl:value-of select="$data-tree/ui:siteBanner/@sitename"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            The name of the site, or the text of module <code>subsite-banner</code> that has this
            name as its id.
        </doc-desc>
    </foundry:doc>
    <xsl:template match="subsite-name">
        <xsl:variable name="name" select="string($data-tree/ui:siteBanner[1]/@sitename)"/>
        <xsl:value-of
            select="(e:find-text(`$reach`, 'subsite-banner', $name, $lang)[. != ''], $name)[1]"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Sets href to an address on this site, under its context path.</doc-desc>
        <doc-attributes>
            <doc-attribute name="path">Such as <code>/search/</code>.</doc-attribute>
        </doc-attributes>
    </foundry:doc>
    <xsl:template match="site-link">
        <c:children href="concat($context-prefix, `@path`)"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Gates: the page is, or is not, one of this application.</doc-desc>
        <doc-attributes>
            <doc-attribute name="name">
                The application, such as <code>navigation</code>.
            </doc-attribute>
            <doc-attribute name="class">
                Optionally the kind of page, such as <code>welcomePage</code>.
            </doc-attribute>
        </doc-attributes>
    </foundry:doc>
    <xsl:template match="if-application | if-not-application">
        <xsl:variable name="same"
            select="$e:application = `@name` and (`empty(@class)` or $e:application-class =
                `@class`)"/>
        <xsl:if test="$same = `name() = 'if-application'`">
            <c:children/>
        </xsl:if>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Gate: the page is a preview of what visitors do not see yet.</doc-desc>
    </foundry:doc>
    <xsl:template match="if-preview">
        <xsl:if test="$data-tree/@previewOf">
            <c:children/>
        </xsl:if>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            What the preview shows, as the application describes it. A time is given to the minute,
            with its offset.
        </doc-desc>
    </foundry:doc>
    <xsl:template match="preview-of">
        <xsl:value-of
            select="replace($data-tree/@previewOf, '^([-0-9]+)T(\d\d:\d\d)[:.0-9]*Z?([-+].*)?$',
                '$1 $2 UTC$3')"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Gate: the page reports an error.</doc-desc>
    </foundry:doc>
    <xsl:template match="error-page">
        <xsl:if test="$data-tree/ui:error">
            <c:children/>
        </xsl:if>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            The HTTP status of an error page, and the id under which the request is found in the
            logs.
        </doc-desc>
    </foundry:doc>
    <xsl:template match="error-status | error-request-id">
        <xsl:value-of
            select="$data-tree/ui:error/@*[name() = `if (self::error-status) then 'status' else
                'requestId'`]"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Gate: the page reports an error with one of these statuses.</doc-desc>
        <doc-attributes>
            <doc-attribute name="is">
                Such as <code>404</code> or <code>500 503</code>.
            </doc-attribute>
        </doc-attributes>
    </foundry:doc>
    <xsl:template match="if-error-status">
        <xsl:if test="$data-tree/ui:error/@status = `tokenize(@is)`">
            <c:children/>
        </xsl:if>
    </xsl:template>

    <xsl:template name="e:last-resort">
        <xsl:param name="kind" as="xs:string"/>
        <xsl:param name="item" as="node()?"/>
        <xsl:param name="link"/>
        <xsl:variable name="title" select="$item/title, $item/nav:attribute[@name = 'title']"/>
        <xsl:choose>
            <xsl:when test="$kind = 'page'">
                <html lang="{$language}" id="site">
                    <head>
                        <title>
                            <xsl:value-of select="foundry:title('categoryMenu', false())"/>
                        </title>
                    </head>
                    <body>
                        <h1>
                            <xsl:value-of select="foundry:title('categoryMenu', false())"/>
                        </h1>
                    </body>
                </html>
            </xsl:when>
            <xsl:when test="$kind = 'detail'">
                <div>
                    <xsl:value-of select="$item/pageDescription"/>
                </div>
            </xsl:when>
            <xsl:when test="$kind = 'list'">
                <h2>
                    <xsl:value-of select="$title"/>
                </h2>
            </xsl:when>
            <xsl:when test="$kind = 'link'">
                <a href="{$link}">
                    <xsl:value-of select="$title"/>
                </a>
            </xsl:when>
        </xsl:choose>
    </xsl:template>
</xsl:stylesheet>
