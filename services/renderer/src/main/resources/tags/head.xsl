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

    <foundry:doc-file title="Head, body and scripts">
        The frame of an HTML document.
    </foundry:doc-file>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            The <code>head</code>. It starts with <code>meta</code> elements for generator, language
            and description, and ends with any <code>script</code> that the application put in the
            data tree.
        </doc-desc>
        <doc-attributes>
            <doc-attribute name="description">
                With <code>page</code>, the description is the item's own or the current category's.
                Otherwise it comes from the selected categories that are last among their siblings.
            </doc-attribute>
        </doc-attributes>
    </foundry:doc>
    <xsl:template match="head">
        <head>
            <c:use macro="common-attributes"/>
            <meta name="generator"
                content="{$data-tree/bebop:systemInformation/(@appname, @version)}"/>
            <meta http-equiv="content-language" content="{$language}"/>
            <meta name="description">
                <c:choose>
                    <c:when test="@description = 'page'">
                        <xsl:attribute name="content"
                            select="($e:page-item/pageDescription, $e:page-item/lead,
                                $e:path[last()]/@description)[. != ''][1]"/>
                    </c:when>
                    <c:otherwise>
                        <xsl:attribute name="content"
                            select="$e:selected
                                [not(following-sibling::nav:category)]/@description"/>
                    </c:otherwise>
                </c:choose>
            </meta>
            <c:children/>
            <!-- A field of an item, or foreign XML, may be called "script" without being one. -->
            <xsl:for-each
                select="$data-tree//script[not(ancestor::cms:item or
                    ancestor::cms:siteProxyPanel)]">
                <script>
                    <xsl:copy-of select="@type"/>
                    <xsl:if test="@src">
                        <xsl:attribute name="src" select="e:script-address(@src, string(@origin))"/>
                    </xsl:if>
                    <xsl:value-of select="."/>
                </script>
            </xsl:for-each>
        </head>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            The <code>title</code>: its <code>show-text</code>, <code>show-page-title</code>,
            <code>show-document-title</code> and <code>show-site-name</code> children with a
            separator between them, or else its own text.
        </doc-desc>
    </foundry:doc>
    <xsl:template match="title">
        <title>
            <c:choose>
                <c:when test="show-text | show-page-title | show-document-title | show-site-name">
                    <c:for-each
                        select="show-text | show-page-title | show-document-title | show-site-name">
                        <c:if
                            test="preceding-sibling::*[name() = ('show-text', 'show-page-title',
                                'show-document-title', 'show-site-name')]">
                            <xsl:if
                                test="`not(self::show-site-name)` or
                                    $data-tree/ui:siteBanner/@sitename != ''">
                                <xsl:value-of
                                    select="`(../separator/string(), e:setting('',
                                        'title/separator'), ' - ')[. != ''][1]`"/>
                            </xsl:if>
                        </c:if>
                        <c:children select="."/>
                    </c:for-each>
                </c:when>
                <c:otherwise>
                    <xsl:value-of select="`string-join(text())`"/>
                </c:otherwise>
            </c:choose>
        </title>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            The text between the parts of a title. The default is the setting
            <code>title/separator</code>, else a spaced hyphen.
        </doc-desc>
    </foundry:doc>
    <xsl:template match="title/separator"/>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            The <code>body</code>, whose id is <code>site-body</code> unless it is given another. In
            debug mode it ends with a diagnostic panel.
        </doc-desc>
    </foundry:doc>
    <xsl:template match="body">
        <body>
            <c:use macro="common-attributes"/>
            <c:children/>
            <xsl:if test="$e:debug">
                <xsl:call-template name="e:debug-panel">
                    <xsl:with-param name="layout" select="$e:layout"/>
                </xsl:call-template>
            </xsl:if>
        </body>
    </xsl:template>

    <xsl:template name="e:debug-panel">
        <xsl:param name="layout"/>
        <details id="foundry-debug-panel">
            <xsl:attribute name="style"
                select="'position:fixed;z-index:9999;inset:auto 0 0 auto;max-width:min(100%,60em);',
                    'max-height:50vh;overflow:auto;box-sizing:border-box;padding:.5em 1em;',
                    'background:#1b1f24;color:#fff;font:14px/1.5 monospace;text-align:left'"/>
            <xsl:if test="$e:problems[contains(., ': error: ')]">
                <xsl:attribute name="open" select="'open'"/>
            </xsl:if>
            <summary style="cursor:pointer">
                <xsl:value-of
                    select="'Theme:', count($e:problems), if (count($e:problems) = 1) then 'problem'
                        else 'problems'"/>
            </summary>
            <p>
                <xsl:value-of
                    select="concat('application ', $e:application, ', class ', $e:application-class,
                        ', language ', $lang, ', layout ', $layout)"/>
            </p>
            <xsl:for-each select="$e:problems">
                <p style="color:{if (contains(., ': error: ')) then '#ffb3ab' else '#ffe08a'}">
                    <xsl:value-of select="."/>
                </p>
            </xsl:for-each>
        </details>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>A <code>meta</code> element.</doc-desc>
        <doc-attributes>
            <doc-attribute name="name http-equiv content">
                Copied; there are no others.
            </doc-attribute>
        </doc-attributes>
    </foundry:doc>
    <xsl:template match="meta">
        <meta>
            <c:for-each select="(@name, @http-equiv, @content)">
                <c:use macro="copy-attribute"/>
            </c:for-each>
        </meta>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>A <code>link</code> element.</doc-desc>
        <doc-attributes>
            <doc-attribute name="href">
                A path in the theme, unless it starts with <code>http(s)://</code>.
            </doc-attribute>
            <doc-attribute name="rel type media hreflang sizes title as crossorigin">
                Copied.
            </doc-attribute>
        </doc-attributes>
    </foundry:doc>
    <xsl:template match="head/link">
        <link>
            <c:use macro="common-attributes"/>
            <c:for-each
                select="(@rel, @type, @media, @hreflang, @sizes, @title, @as, @crossorigin)">
                <c:use macro="copy-attribute"/>
            </c:for-each>
            <c:choose>
                <c:when test="matches(@href, '^https?://')">
                    <xsl:attribute name="href" select="`@href`"/>
                </c:when>
                <c:when test="@href">
                    <c:needs select="@href"/>
                    <xsl:attribute name="href" select="foundry:gen-path(`normalize-space(@href)`)"/>
                </c:when>
            </c:choose>
        </link>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            A <code>link</code> to the page's own address, for search engines. Error pages get none.
        </doc-desc>
    </foundry:doc>
    <xsl:template match="canonical-link">
        <xsl:if test="$data-tree/@url and not($data-tree/ui:error)">
            <link rel="canonical" href="{e:canonical-address()}"/>
        </xsl:if>
    </xsl:template>

    <!-- A later page of a list, and each language of an item, is a page of its own. -->
    <xsl:function name="e:canonical-address" as="xs:string">
        <xsl:variable name="paged"
            select="$data-tree/*/*/nav:paginator[@pageNumber != '1'][1]"/>
        <xsl:variable name="query" as="xs:string*"
            select="$e:item-languages[last() gt 1][. = $data-tree/*/cms:item/language]
                ! concat('lang=', .), $paged ! concat(@pageParam, '=', @pageNumber)"/>
        <xsl:sequence
            select="concat($data-tree/ui:siteBanner/@origin, $data-tree/@url,
                if (exists($query)) then '?' else '', string-join($query, '&amp;'))"/>
    </xsl:function>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            The Open Graph <code>meta</code> elements, by which other sites preview a link to this
            page: its title, address and site, and its item's summary and first image.
        </doc-desc>
    </foundry:doc>
    <xsl:template match="open-graph-tags">
        <xsl:if test="$data-tree/@url and not($data-tree/ui:error)">
            <xsl:variable name="shown" select="($data-tree/*/cms:item)[1]"/>
            <meta property="og:type"
                content="{if ($data-tree/cms:contentPanel) then 'article' else 'website'}"/>
            <meta property="og:title" content="{$data-tree/bebop:title}"/>
            <meta property="og:site_name" content="{$data-tree/ui:siteBanner/@sitename}"/>
            <meta property="og:url" content="{e:canonical-address()}"/>
            <xsl:for-each select="$shown/pageDescription">
                <meta property="og:description" content="{.}"/>
            </xsl:for-each>
            <xsl:for-each select="($shown/(. | imageAttachments)/image[width]/url)[1]">
                <meta property="og:image"
                    content="{$data-tree/ui:siteBanner/@origin}{.}?width=1280"/>
            </xsl:for-each>
        </xsl:if>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>A <code>link</code> to the Atom feed of the category, else of the site.</doc-desc>
    </foundry:doc>
    <xsl:template match="feed-link">
        <xsl:for-each select="($data-tree/@feed, $data-tree/ui:siteBanner/@feed)[1]">
            <link rel="alternate" type="application/atom+xml" href="{.}"/>
        </xsl:for-each>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            A <code>link</code> with <code>hreflang</code> for each language of the page's item, if
            it has several.
        </doc-desc>
    </foundry:doc>
    <xsl:template match="alternate-language-links">
        <xsl:for-each select="$e:item-languages[last() gt 1]/..[@url]">
            <link rel="alternate" hreflang="{@locale}"
                href="{$data-tree/ui:siteBanner/@origin}{@url}"/>
        </xsl:for-each>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>A <code>script</code>, with its text as written.</doc-desc>
        <doc-attributes>
            <doc-attribute name="src">A path in the theme.</doc-attribute>
            <doc-attribute name="origin">
                <code>master</code>, <code>internal</code>, or <code>absolute</code> to keep
                <code>src</code> as it is.
            </doc-attribute>
            <doc-attribute name="type">Copied.</doc-attribute>
        </doc-attributes>
    </foundry:doc>
    <xsl:template match="script">
        <script>
            <c:use macro="common-attributes"/>
            <c:for-each select="@type">
                <c:use macro="copy-attribute"/>
            </c:for-each>
            <c:if test="@src">
                <c:if test="not(@origin = 'absolute' or matches(@src, '^\s*https?://'))">
                    <c:needs select="@src" option="@origin"/>
                </c:if>
                <xsl:attribute name="src" select="e:script-address(`@src`, `@origin`)"/>
            </c:if>
            <xsl:value-of select="`string()`"/>
        </script>
    </xsl:template>

    <xsl:function name="e:script-address" as="xs:string">
        <xsl:param name="src" as="xs:string"/>
        <xsl:param name="origin" as="xs:string"/>
        <xsl:sequence
            select="if ($origin = 'absolute' or matches($src, '^\s*https?://')) then
                normalize-space($src) else foundry:gen-path(normalize-space($src), $origin)"/>
    </xsl:function>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            A script that declares the constants <code>contextPrefix</code>,
            <code>dispatcherPrefix</code> and <code>themePrefix</code>.
        </doc-desc>
    </foundry:doc>
    <xsl:template match="javascript-global-vars">
        <script type="text/javascript">
            <xsl:value-of
                select="e:constant('contextPrefix', $context-prefix), e:constant('dispatcherPrefix',
                    $dispatcher-prefix), e:constant('themePrefix', $theme-prefix)"/>
        </script>
    </xsl:template>

    <xsl:function name="e:constant" as="xs:string">
        <xsl:param name="name" as="xs:string"/>
        <xsl:param name="value" as="xs:string"/>
        <xsl:sequence
            select="concat('const ', $name, ' = &quot;', replace(replace($value, '[&quot;\\]',
                '\\$0'), '&lt;', '\\x3c'), '&quot;;')"/>
    </xsl:function>
</xsl:stylesheet>
