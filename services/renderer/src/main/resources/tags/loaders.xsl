<?xml version="1.0" encoding="UTF-8"?>
<xsl:stylesheet version="3.0"
    xmlns:c="urn:masthead:compiler"
    xmlns:e="urn:masthead:engine"
    xmlns:foundry="http://foundry.libreccm.org"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

    <foundry:doc-file title="Styles, icons and libraries">
        Tags that link the files a page needs.
    </foundry:doc-file>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            Links the style sheets of one group in <code>conf/css-files.xml</code>: that of the
            page's application and class, else of its application, else <code>default</code>.
        </doc-desc>
    </foundry:doc>
    <xsl:template match="load-css-files">
        <xsl:choose>
            <c:for-each select="e:conf('css-files')/application[@class]">
                <xsl:when test="$e:application = `@name` and $e:application-class = `@class`">
                    <c:use macro="css-group"/>
                </xsl:when>
            </c:for-each>
            <c:for-each select="e:conf('css-files')/application[not(@class)]">
                <xsl:when test="$e:application = `@name`">
                    <c:use macro="css-group"/>
                </xsl:when>
            </c:for-each>
            <xsl:when test="true()">
                <c:for-each select="e:conf('css-files')/default[1]">
                    <c:use macro="css-group"/>
                </c:for-each>
            </xsl:when>
        </xsl:choose>
        <xsl:comment>
            <xsl:text>[if lt IE 9]></xsl:text>
            <xsl:choose>
                <c:for-each select="e:conf('css-files')/application[@class]">
                    <xsl:when test="$e:application = `@name` and $e:application-class = `@class`">
                        <c:use macro="ie-group"/>
                    </xsl:when>
                </c:for-each>
                <c:for-each select="e:conf('css-files')/application[not(@class)]">
                    <xsl:when test="$e:application = `@name`">
                        <c:use macro="ie-group"/>
                    </xsl:when>
                </c:for-each>
                <xsl:when test="true()">
                    <c:for-each select="e:conf('css-files')/default[1]">
                        <c:use macro="ie-group"/>
                    </c:for-each>
                </xsl:when>
            </xsl:choose>
            <xsl:text>&lt;![endif]</xsl:text>
        </xsl:comment>
    </xsl:template>

    <c:macro name="css-group">
        <c:for-each select="css-file">
            <c:needs select="e:css-path(.)" option="@origin"/>
            <xsl:variable name="less"
                select="`e:true(@less) and e:true(e:setting('', 'less-onthefly'))` and $e:debug"/>
            <link>
                <xsl:attribute name="rel"
                    select="concat(`if (e:true(@alternate)) then 'alternate ' else ''`,
                        'stylesheet', '/less'[$less])"/>
                <xsl:attribute name="type" select="'text/css'"/>
                <xsl:attribute name="href"
                    select="foundry:gen-path(if ($less) then `replace(e:css-path(.), '\.css$',
                        '.less')` else `e:css-path(.)`, `@origin`)"/>
                <c:for-each select="@media">
                    <c:use macro="copy-attribute"/>
                </c:for-each>
                <c:if test="e:true(@alternate)">
                    <xsl:attribute name="title" select="c:text('', `@title`)"/>
                </c:if>
            </link>
        </c:for-each>
        <c:if test="css-file[e:true(@less)] and e:true(e:setting('', 'less-onthefly'))">
            <xsl:if test="$e:debug">
                <script src="{$context-prefix}/assets/less.min.js"/>
            </xsl:if>
        </c:if>
    </c:macro>

    <c:macro name="ie-group">
        <c:for-each select="iehacks[normalize-space()]">
            <xsl:text>&lt;link rel="stylesheet" type="text/css" href="</xsl:text>
            <c:needs select="e:css-path(.)" option="@origin"/>
            <xsl:value-of select="foundry:gen-path(`e:css-path(.)`, `@origin`)"/>
            <xsl:value-of
                select="`if (@media) then concat('&quot; media=&quot;', @media, '&quot;>') else
                    '&quot;>'`"/>
        </c:for-each>
    </c:macro>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            Links the site's icons, either from <code>file</code> or from its children.
        </doc-desc>
        <doc-attributes>
            <doc-attribute name="file">A path in the theme.</doc-attribute>
        </doc-attributes>
    </foundry:doc>
    <xsl:template match="load-favicon">
        <c:for-each select="@file, icon, png, apple-touch-icon, mstile">
            <c:needs select="(@file, .)[1]"/>
            <xsl:variable name="address"
                select="foundry:gen-path(`normalize-space((@file, .)[1])`)"/>
            <c:choose>
                <c:when test="self::mstile">
                    <meta name="msapplication-TileImage" content="{$address}"/>
                    <c:for-each select="@color">
                        <meta name="msapplication-TileColor" content="{`.`}"/>
                    </c:for-each>
                </c:when>
                <c:otherwise>
                    <link rel="{`if (self::apple-touch-icon) then name() else 'icon'`}"
                        href="{$address}">
                        <c:if test="self::png">
                            <xsl:attribute name="type" select="'image/png'"/>
                        </c:if>
                        <c:for-each select="(@sizes, @size)[1]">
                            <xsl:attribute name="sizes" select="`.`"/>
                        </c:for-each>
                    </link>
                </c:otherwise>
            </c:choose>
        </c:for-each>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>One icon, as a path in the theme.</doc-desc>
        <doc-attributes>
            <doc-attribute name="sizes">Such as <code>32x32</code>.</doc-attribute>
            <doc-attribute name="color">The background of an <code>mstile</code>.</doc-attribute>
        </doc-attributes>
    </foundry:doc>
    <xsl:template match="load-favicon/(icon|png|apple-touch-icon|mstile)"/>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            Links a library below <code>/assets/</code>. Masthead does not ship these: serve them
            there from a proxy, or put them in the theme and use <code>script</code>.
        </doc-desc>
    </foundry:doc>
    <xsl:template
        match="load-jquery | load-jquery-ui | load-mathjax | load-html5shiv | load-fancybox">
        <c:warn
            select="concat('&lt;', name(),
                '> links a library below /assets/, which is not shipped.')"/>
        <c:choose>
            <c:when test="self::load-html5shiv">
                <xsl:comment
                    select="concat('[if lt IE 9]>&lt;script src=&quot;', $context-prefix,
                        '/assets/html5shiv.js&quot;>&lt;/script>&lt;![endif]')"/>
            </c:when>
            <c:when test="self::load-fancybox">
                <link rel="stylesheet"
                    type="text/css"
                    href="{$context-prefix}/assets/fancybox2/source/jquery.fancybox.css"/>
                <script type="text/javascript"
                    src="{$context-prefix}/assets/fancybox2/source/jquery.fancybox.pack.js"/>
            </c:when>
            <c:otherwise>
                <xsl:variable name="file"
                    select="`map {'load-jquery': 'jquery.js', 'load-jquery-ui': 'jquery-ui.min.js',
                        'load-mathjax': 'mathjax/MathJax.js'}(name())`"/>
                <script type="text/javascript" src="{$context-prefix}/assets/{$file}"/>
            </c:otherwise>
        </c:choose>
    </xsl:template>
</xsl:stylesheet>
