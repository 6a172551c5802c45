<?xml version="1.0" encoding="UTF-8"?>
<xsl:stylesheet version="3.0"
    xmlns:c="urn:masthead:compiler"
    xmlns:e="urn:masthead:engine"
    xmlns:foundry="http://foundry.libreccm.org"
    xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

    <foundry:doc-file title="HTML">
        HTML tags write the element of their name. All take <code>id</code>, <code>class</code>,
        <code>data-*</code> and <code>aria-*</code>; any other attribute is dropped unless it is
        listed. An id that the parent tag sets replaces <code>id</code>, and a class that it sets is
        added.
    </foundry:doc-file>

    <c:value name="e:srcset" as="element()?" select="()"/>

    <c:value name="e:current" as="xs:string" select="''"/>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            The element with its common attributes. <code>article</code> ignores a class that its
            parent sets. These switches work on every HTML tag:
        </doc-desc>
        <doc-attributes>
            <doc-attribute name="with-colorset">
                Adds <code>colorset-N colorset-NAME</code> for the selected top category, else
                <code>colorset-0</code>.
            </doc-attribute>
            <doc-attribute name="with-type-class">Adds the label of the item's type.</doc-attribute>
            <doc-attribute name="with-application-class">
                Adds <code>application-NAME</code>, if the element has some other class.
            </doc-attribute>
            <doc-attribute name="with-path-classes">
                Adds <code>path-a path-a-b</code> and so on for the category path, if the element
                has some other class.
            </doc-attribute>
            <doc-attribute name="with-role">Becomes <code>role</code>.</doc-attribute>
            <doc-attribute name="with-tabindex">Becomes <code>tabindex</code>.</doc-attribute>
            <doc-attribute name="with-label">
                A text id, of the module <code>with-label-module</code>. The text becomes
                <code>aria-label</code>.
            </doc-attribute>
            <doc-attribute name="with-current">
                Adds <code>aria-current</code> inside the selected <code>navigation-link</code>, the
                last <code>breadcrumb-link</code>, and the current <code>page-link</code>,
                <code>language</code>, letter or tab.
            </doc-attribute>
        </doc-attributes>
    </foundry:doc>
    <xsl:template
        match="(div|span|p|pre|h1|h2|h3|h4|h5|h6|hgroup|ul|ol|li|dl|dt|dd|main|nav|header|footer|
            aside|article|section|search|figure|table|caption|thead|tbody|tfoot|tr|abbr|address|b|
            blockquote|br|canvas|cite|code|del|dfn|em|hr|i|ins|kbd|mark|noscript|q|s|samp|small|
            strong|sub|summary|sup|u|var|wbr)">
        <xsl:element name="{`name()`}">
            <c:use macro="common-attributes"/>
            <c:children/>
        </xsl:element>
    </xsl:template>

    <c:macro name="copy-attribute">
        <xsl:attribute name="{`name()`}" select="`.`"/>
    </c:macro>

    <c:macro name="common-attributes">
        <c:choose>
            <c:when test="$has-id and (@id != '' or self::body)">
                <xsl:attribute name="id"
                    select="if (string($id)) then $id else `(@id[. != ''], 'site-body')[1]`"/>
            </c:when>
            <c:when test="$has-id">
                <xsl:if test="string($id)">
                    <xsl:attribute name="id" select="string($id)"/>
                </xsl:if>
            </c:when>
            <c:when test="@id != '' or self::body">
                <xsl:attribute name="id" select="`(@id[. != ''], 'site-body')[1]`"/>
            </c:when>
        </c:choose>
        <c:choose>
            <c:when
                test="@with-colorset or @with-type-class or @with-application-class or
                    @with-path-classes">
                <xsl:variable name="classes" as="item()*">
                    <xsl:sequence select="`@class`"/>
                    <c:if test="$has-class and not(self::article)">
                        <xsl:sequence select="$class"/>
                    </c:if>
                    <c:if test="e:true(@with-colorset)">
                        <xsl:sequence select="foundry:get-colorset()"/>
                    </c:if>
                    <c:if test="e:true(@with-type-class)">
                        <xsl:sequence select="foundry:get-content-type-name()"/>
                    </c:if>
                </xsl:variable>
                <xsl:if test="$classes != ''">
                    <xsl:attribute name="class" separator="&#32;">
                        <xsl:sequence select="$classes[. != '']"/>
                        <c:if test="e:true(@with-application-class)">
                            <xsl:sequence
                                select="concat('application-', e:class-name($e:application))"/>
                        </c:if>
                        <c:if test="e:true(@with-path-classes)">
                            <xsl:sequence select="foundry:get-path-classes()[. != '']"/>
                        </c:if>
                    </xsl:attribute>
                </xsl:if>
            </c:when>
            <c:when test="$has-class and not(self::article) and @class != ''">
                <xsl:attribute name="class"
                    select="if (string($class)) then concat(`concat(@class, ' ')`, $class) else
                        `@class`"/>
            </c:when>
            <c:when test="$has-class and not(self::article)">
                <xsl:if test="string($class)">
                    <xsl:attribute name="class" select="string($class)"/>
                </xsl:if>
            </c:when>
            <c:when test="@class != ''">
                <xsl:attribute name="class" select="`@class`"/>
            </c:when>
        </c:choose>
        <c:if test="@*[not(name() = ('id', 'class'))]">
            <c:for-each select="@*[matches(name(), '^(data|aria)-[^:]*$')]">
                <c:use macro="copy-attribute"/>
            </c:for-each>
            <c:for-each select="(@with-role, @with-tabindex)">
                <xsl:attribute name="{`substring-after(name(), '-')`}" select="`.`"/>
            </c:for-each>
            <c:if test="@with-label">
                <xsl:attribute name="aria-label"
                    select="c:text(`@with-label-module`, `@with-label`)"/>
            </c:if>
            <c:if test="e:true(@with-current)">
                <xsl:if test="$e:current">
                    <xsl:attribute name="aria-current" select="$e:current"/>
                </xsl:if>
            </c:if>
        </c:if>
    </c:macro>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The element with its common attributes.</doc-desc>
        <doc-attributes>
            <doc-attribute name="colspan rowspan headers">Copied on cells.</doc-attribute>
            <doc-attribute name="scope">Copied on <code>th</code>.</doc-attribute>
            <doc-attribute name="open">Copied on <code>details</code>.</doc-attribute>
        </doc-attributes>
    </foundry:doc>
    <xsl:template match="th | td | details">
        <xsl:element name="{`name()`}">
            <c:use macro="common-attributes"/>
            <c:for-each
                select="(self::th, self::td)/(@colspan, @headers, @rowspan), self::th/@scope,
                    self::details/@open">
                <c:use macro="copy-attribute"/>
            </c:for-each>
            <c:children/>
        </xsl:element>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            A <code>div</code>, <code>p</code>, <code>span</code> or <code>figcaption</code>, only
            if its content has text. An image alone does not count.
        </doc-desc>
    </foundry:doc>
    <xsl:template match="divIfNotEmpty | pIfNotEmpty | spanIfNotEmpty | figcaption">
        <!--
            The content is rendered twice, because rich text would lose its markup in a variable.
        -->
        <xsl:variable name="trial">
            <div>
                <c:children/>
            </div>
        </xsl:variable>
        <xsl:if test="normalize-space($trial)">
            <xsl:element name="{`replace(name(), 'IfNotEmpty', '')`}">
                <c:use macro="common-attributes"/>
                <c:children/>
            </xsl:element>
        </xsl:if>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            A link to the href that a tag around it has set, with the title that was set. A plain
            <code>href</code> is ignored.
        </doc-desc>
        <doc-attributes>
            <doc-attribute name="href-static">
                The address if none is set. A leading <code>/</code> gets the context path.
            </doc-attribute>
            <doc-attribute name="title-static">A text id: the title if none is set.</doc-attribute>
            <doc-attribute name="target download rel type">Copied.</doc-attribute>
        </doc-attributes>
    </foundry:doc>
    <xsl:template match="a">
        <c:if test="@href">
            <c:warn select="'&lt;a> ignores href; write href-static.'"/>
        </c:if>
        <a>
            <c:use macro="common-attributes"/>
            <xsl:choose>
                <xsl:when test="string($href)">
                    <xsl:attribute name="href" select="string($href)"/>
                </xsl:when>
                <c:choose>
                    <c:when test="matches(@href-static, '^/([^/]|$)')">
                        <xsl:otherwise>
                            <xsl:attribute name="href"
                                select="concat($context-prefix, `@href-static`)"/>
                        </xsl:otherwise>
                    </c:when>
                    <c:when test="@href-static">
                        <xsl:otherwise>
                            <xsl:attribute name="href" select="`@href-static`"/>
                        </xsl:otherwise>
                    </c:when>
                </c:choose>
            </xsl:choose>
            <xsl:choose>
                <xsl:when test="string($title)">
                    <xsl:attribute name="title" select="string($title)"/>
                </xsl:when>
                <c:if test="@title-static or @title">
                    <xsl:otherwise>
                        <xsl:attribute name="title" select="c:text('', `@title-static`)"/>
                    </xsl:otherwise>
                </c:if>
            </xsl:choose>
            <c:for-each select="(@target, @download, @rel, @type)">
                <c:use macro="copy-attribute"/>
            </c:for-each>
            <c:children/>
        </a>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            An image from the src that a tag around it has set. Its address gains <code>width</code>
            and <code>height</code>, so that the server can scale it.
        </doc-desc>
        <doc-attributes>
            <doc-attribute name="src-static">
                The source if none is set: <code>http(s)://</code> stays, a leading <code>/</code>
                gets the dispatcher prefix, and the rest is a path in the theme.
            </doc-attribute>
            <doc-attribute name="width height">
                Maxima for an image of known size, which is scaled down in proportion; otherwise
                used as given.
            </doc-attribute>
            <doc-attribute name="alt title">
                Text ids. They beat the values that were set.
            </doc-attribute>
            <doc-attribute name="with-srcset">
                Offers the browser the image's other sizes, if it has any. The value becomes
                <code>sizes</code>, such as <code>(min-width: 60em) 40em, 100vw</code>.
            </doc-attribute>
        </doc-attributes>
    </foundry:doc>
    <xsl:template match="img">
        <c:use macro="static-source"/>
        <xsl:variable name="size"
            select="e:fit($img-width, $img-height, `e:integer(@width, -1)`, `e:integer(@height,
                -1)`)"/>
        <img>
            <c:use macro="common-attributes"/>
            <xsl:attribute name="src"
                select="foundry:gen-src-url(if ($src != '') then $src else `@src-static`,
                    concat('width=', $size[1], '&amp;height=', $size[2]))"/>
            <c:if test="@with-srcset">
                <xsl:if test="$e:srcset != ''">
                    <xsl:attribute name="srcset" select="$e:srcset"/>
                    <xsl:attribute name="sizes" select="`@with-srcset`"/>
                </xsl:if>
            </c:if>
            <xsl:if test="$size[1] gt 0">
                <xsl:attribute name="width" select="$size[1]"/>
            </xsl:if>
            <xsl:if test="$size[2] gt 0">
                <xsl:attribute name="height" select="$size[2]"/>
            </xsl:if>
            <c:choose>
                <c:when test="@alt">
                    <xsl:attribute name="alt" select="c:text('', `@alt`)"/>
                </c:when>
                <c:otherwise>
                    <xsl:attribute name="alt" select="$alt"/>
                </c:otherwise>
            </c:choose>
            <c:choose>
                <c:when test="@title">
                    <xsl:attribute name="title" select="c:text('', `@title`)"/>
                </c:when>
                <c:otherwise>
                    <xsl:if test="$title != ''">
                        <xsl:attribute name="title" select="$title"/>
                    </xsl:if>
                </c:otherwise>
            </c:choose>
        </img>
    </xsl:template>

    <c:macro name="static-source">
        <c:if test="@src-static[not(matches(., '^(/|https?://)'))]">
            <c:needs select="@src-static"/>
        </c:if>
    </c:macro>

    <xsl:function name="e:fit" as="xs:integer+">
        <xsl:param name="width"/>
        <xsl:param name="height"/>
        <xsl:param name="max-width" as="xs:integer"/>
        <xsl:param name="max-height" as="xs:integer"/>
        <xsl:variable name="w" select="number($width[1])"/>
        <xsl:variable name="h" select="number($height[1])"/>
        <xsl:choose>
            <xsl:when test="$w gt 0 and $h gt 0 and $w + $h lt 1e9">
                <xsl:variable name="scale"
                    select="min((1, if ($max-width gt 0) then $max-width div $w else 1, if
                        ($max-height gt 0) then $max-height div $h else 1))"/>
                <xsl:sequence
                    select="xs:integer(round($w * $scale)), xs:integer(round($h * $scale))"/>
            </xsl:when>
            <xsl:otherwise>
                <xsl:sequence select="$max-width, $max-height"/>
            </xsl:otherwise>
        </xsl:choose>
    </xsl:function>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Media, with the source found as for <code>img</code>.</doc-desc>
        <doc-attributes>
            <doc-attribute name="src-static">The source if none is set.</doc-attribute>
            <doc-attribute name="controls autoplay loop muted preload poster width height">
                Copied.
            </doc-attribute>
            <doc-attribute name="type media kind label srclang default">Copied.</doc-attribute>
        </doc-attributes>
    </foundry:doc>
    <xsl:template match="audio | video | source | track">
        <c:use macro="static-source"/>
        <xsl:variable name="source" select="if ($src != '') then $src else `@src-static`"/>
        <xsl:element name="{`name()`}">
            <c:use macro="common-attributes"/>
            <xsl:if test="$source != ''">
                <xsl:attribute name="src" select="foundry:gen-src-url($source)"/>
            </xsl:if>
            <c:for-each
                select="(@controls, @autoplay, @loop, @muted, @preload, @poster, @width, @height,
                    @type, @media, @kind, @label, @srclang, @default)">
                <c:use macro="copy-attribute"/>
            </c:for-each>
            <c:children/>
        </xsl:element>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>A <code>time</code> with the datetime that a tag around it has set.</doc-desc>
        <doc-see-also>
            <doc-link href="#news-datetime">news-datetime</doc-link>
            <doc-link href="#date-property-datetime">date-property-datetime</doc-link>
        </doc-see-also>
    </foundry:doc>
    <xsl:template match="time">
        <time>
            <c:use macro="common-attributes"/>
            <xsl:if test="$datetime != ''">
                <xsl:attribute name="datetime" select="$datetime"/>
            </xsl:if>
            <c:children/>
        </time>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>A button.</doc-desc>
        <doc-attributes>
            <doc-attribute name="type name value disabled autofocus onclick form">
                Copied.
            </doc-attribute>
            <doc-attribute name="formaction formenctype formmethod formnovalidate formtarget">
                Copied.
            </doc-attribute>
        </doc-attributes>
    </foundry:doc>
    <xsl:template match="button">
        <button>
            <c:use macro="common-attributes"/>
            <c:for-each
                select="(@type, @name, @value, @disabled, @autofocus, @onclick, @form, @formaction,
                    @formenctype, @formmethod, @formnovalidate, @formtarget)">
                <c:use macro="copy-attribute"/>
            </c:for-each>
            <c:children/>
        </button>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            Form elements with their usual attributes. A <code>form</code> without
            <code>action</code> is sent to the href that was set, if any.
        </doc-desc>
        <doc-attributes>
            <doc-attribute name="placeholder">
                A text id, of the module <code>placeholder-module</code>.
            </doc-attribute>
        </doc-attributes>
    </foundry:doc>
    <xsl:template match="(form|input|label|legend|fieldset|select|option|optgroup|textarea)">
        <xsl:element name="{`name()`}">
            <c:use macro="common-attributes"/>
            <c:if test="self::form[not(@action)]">
                <xsl:if test="$href != ''">
                    <xsl:attribute name="action" select="$href"/>
                </xsl:if>
            </c:if>
            <c:for-each
                select="(@accept, @accept-charset, @action, @alt, @autocomplete, @autofocus,
                    @checked, @cols, @disabled, @enctype, @for, @form, @formaction, @formenctype,
                    @formmethod, @formnovalidate, @formtarget, @height, @inputmode, @label, @list,
                    @max, @maxlength, @method, @min, @minlength, @multiple, @name, @novalidate,
                    @pattern, @readonly, @required, @rows, @selected, @size, @spellcheck, @src,
                    @step, @target, @type, @value, @width, @wrap)">
                <c:use macro="copy-attribute"/>
            </c:for-each>
            <c:if test="@placeholder">
                <xsl:attribute name="placeholder"
                    select="c:text(`@placeholder-module`, `@placeholder`)"/>
            </c:if>
            <c:children/>
        </xsl:element>
    </xsl:template>
</xsl:stylesheet>
