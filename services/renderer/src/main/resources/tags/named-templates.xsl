<?xml version="1.0" encoding="UTF-8"?>
<xsl:stylesheet version="3.0"
    xmlns:c="urn:masthead:compiler"
    xmlns:e="urn:masthead:engine"
    xmlns:foundry="http://foundry.libreccm.org"
    xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

    <foundry:doc-file title="Named templates">
        Templates that custom XSL can call. Those for attributes expect a layout element as the
        context.
    </foundry:doc-file>

    <c:value name="e:file" as="xs:string" select="''"/>

    <foundry:doc section="devel" type="function-template">
        <doc-desc>
            Writes <code>id</code> and <code>class</code> as HTML tags do, the <code>with-</code>
            switches for classes included.
        </doc-desc>
        <doc-parameters>
            <doc-parameter name="id">Replaces the element's own id.</doc-parameter>
            <doc-parameter name="class">Is added to the element's own class.</doc-parameter>
        </doc-parameters>
    </foundry:doc>
    <xsl:template name="foundry:set-id-and-class">
        <xsl:param name="id" select="''"/>
        <xsl:param name="class" select="''"/>
        <xsl:variable name="classes"
            select="(@class, $class, foundry:get-colorset()[e:true(current()/@with-colorset)],
                foundry:get-content-type-name()[e:true(current()/@with-type-class)]) ! string()[. !=
                '']"/>
        <xsl:for-each select="(($id, @id) ! string()[. != ''])[1]">
            <xsl:attribute name="id" select="."/>
        </xsl:for-each>
        <xsl:if test="exists($classes)">
            <xsl:attribute name="class"
                select="$classes, concat('application-',
                    e:class-name($e:application))[e:true(current()/@with-application-class)],
                    foundry:get-path-classes()[. != ''][e:true(current()/@with-path-classes)]"/>
        </xsl:if>
    </xsl:template>

    <foundry:doc section="devel" type="function-template">
        <doc-desc>Writes the common attributes of an HTML tag.</doc-desc>
        <doc-parameters>
            <doc-parameter name="id class">
                As for <code>foundry:set-id-and-class</code>.
            </doc-parameter>
            <doc-parameter name="copy-attributes">
                Names of further attributes to copy, separated by spaces.
            </doc-parameter>
        </doc-parameters>
    </foundry:doc>
    <xsl:template name="foundry:process-layouttree-attributes">
        <xsl:param name="id" select="''"/>
        <xsl:param name="class" select="''"/>
        <xsl:param name="copy-attributes" select="''"/>
        <xsl:call-template name="foundry:set-id-and-class">
            <xsl:with-param name="id" select="$id"/>
            <xsl:with-param name="class" select="$class"/>
        </xsl:call-template>
        <xsl:copy-of
            select="@*[starts-with(name(), 'data-') or starts-with(name(), 'aria-') or name() =
                tokenize(string-join($copy-attributes, ' '))]"/>
    </xsl:template>

    <foundry:doc section="devel" type="function-template">
        <doc-desc>Renders a layout file, whatever its root.</doc-desc>
        <doc-parameters>
            <doc-parameter name="template-file">
                A path below <code>templates/</code>.
            </doc-parameter>
            <doc-parameter name="origin">
                Optional: <code>master</code> or <code>internal</code>.
            </doc-parameter>
        </doc-parameters>
    </foundry:doc>
    <xsl:template name="foundry:process-template">
        <xsl:param name="template-file"/>
        <xsl:param name="origin" select="''"/>
        <xsl:call-template name="e:file">
            <xsl:with-param name="e:file"
                tunnel="yes"
                select="concat($origin[. = ('master', 'internal')], ':',
                    normalize-space($template-file))"/>
        </xsl:call-template>
    </xsl:template>

    <foundry:doc section="devel" type="function-template">
        <doc-desc>Writes a date, as the date tags do.</doc-desc>
        <doc-parameters>
            <doc-parameter name="date-elem">The element of the data tree.</doc-parameter>
            <doc-parameter name="date-format">
                The <code>date-format</code> elements to choose from, or their parent.
            </doc-parameter>
        </doc-parameters>
    </foundry:doc>
    <xsl:template name="foundry:format-date">
        <xsl:param name="date-elem"/>
        <xsl:param name="date-format" select="date-format"/>
        <xsl:variable name="formats" select="$date-format/descendant-or-self::date-format"/>
        <xsl:apply-templates
            select="($formats[@lang = $language], $formats[e:true(@default)])[1]/node()">
            <xsl:with-param name="e:date"
                tunnel="yes"
                select="($date-elem/descendant-or-self::*)[1]"/>
        </xsl:apply-templates>
    </xsl:template>

    <foundry:doc section="devel" type="function-template">
        <doc-desc>Writes a time, as the time tags do.</doc-desc>
        <doc-parameters>
            <doc-parameter name="time-elem">The element of the data tree.</doc-parameter>
            <doc-parameter name="style-param">
                The <code>style</code> elements to choose from, or their parent.
            </doc-parameter>
        </doc-parameters>
    </foundry:doc>
    <xsl:template name="foundry:format-time">
        <xsl:param name="time-elem"/>
        <xsl:param name="style-param" select="style"/>
        <xsl:variable name="styles"
            select="$style-param[. instance of node()]/descendant-or-self::style"/>
        <xsl:variable name="style"
            select="($styles[@lang = $language], $styles[e:true(@default)],
                $style-param[not($styles)])[1]"/>
        <xsl:value-of
            select="e:time(($time-elem/descendant-or-self::*)[1], normalize-space($style) = '12h',
                'OWN')"/>
    </xsl:template>

    <foundry:doc section="devel" type="function-template">
        <doc-desc>
            Logs <code>[Foundry DEBUG] MESSAGE</code> if the setting <code>log-level</code> is
            <code>debug</code>.
        </doc-desc>
    </foundry:doc>
    <xsl:template name="foundry:message-debug">
        <xsl:param name="message"/>
        <xsl:if test="$e:log-level ge 4">
            <xsl:message select="concat('[Foundry DEBUG] ', string-join($message, ' '))"/>
        </xsl:if>
    </xsl:template>

    <foundry:doc section="devel" type="function-template">
        <doc-desc>
            Logs <code>[Foundry INFO] MESSAGE</code> unless <code>log-level</code> is
            <code>warn</code> or <code>error</code>.
        </doc-desc>
    </foundry:doc>
    <xsl:template name="foundry:message-info">
        <xsl:param name="message"/>
        <xsl:if test="$e:log-level ge 3">
            <xsl:message select="concat('[Foundry INFO] ', string-join($message, ' '))"/>
        </xsl:if>
    </xsl:template>

    <foundry:doc section="devel" type="function-template">
        <doc-desc>
            Logs <code>[Foundry WARNING] MESSAGE</code> unless <code>log-level</code> is
            <code>error</code>.
        </doc-desc>
    </foundry:doc>
    <xsl:template name="foundry:message-warn">
        <xsl:param name="message"/>
        <xsl:if test="$e:log-level ge 2">
            <xsl:message select="concat('[Foundry WARNING] ', string-join($message, ' '))"/>
        </xsl:if>
    </xsl:template>

    <foundry:doc section="devel" type="function-template">
        <doc-desc>Logs <code>[Foundry ERROR] MESSAGE</code>.</doc-desc>
    </foundry:doc>
    <xsl:template name="foundry:message-error">
        <xsl:param name="message"/>
        <xsl:message select="concat('[Foundry ERROR] ', string-join($message, ' '))"/>
    </xsl:template>

    <xsl:variable name="e:log-level"
        select="(index-of(('error', 'warn', 'info', 'debug'), normalize-space(e:setting('',
            'log-level'))), 3)[1]"/>
</xsl:stylesheet>
