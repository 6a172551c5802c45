<?xml version="1.0" encoding="UTF-8"?>
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
    xmlns:a="urn:masthead:admin"
    xmlns:bebop="http://www.arsdigita.com/bebop/1.0"
    xmlns:foundry="http://foundry.libreccm.org"
    xmlns:kit="urn:masthead:kit"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map"
    xmlns:ui="http://www.arsdigita.com/ui/1.0"
    xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

    <!-- Looked up for every control, so they are gathered once: by their form's name and their own. -->
    <xsl:variable name="a:controls" as="map(xs:string, element())"
        select="map:merge($data-tree//bebop:form//*[@name and @label] ! map {a:key(., @name): .})"/>
    <xsl:variable name="a:errors" as="map(xs:string, xs:string)"
        select="map:merge($data-tree//bebop:formErrors[@id] ! map {a:key(., @id): string(@message)})"/>

    <xsl:function name="a:key" as="xs:string">
        <xsl:param name="near" as="element()"/>
        <xsl:param name="name" as="xs:string?"/>
        <xsl:sequence select="concat($near/ancestor::bebop:form[1]/@name, '-', $name)"/>
    </xsl:function>

    <!-- The first control of a name has an id that stays the same from one request to the next. -->
    <xsl:function name="a:id" as="xs:string">
        <xsl:param name="control" as="element()"/>
        <xsl:variable name="key" select="a:key($control, $control/@name)"/>
        <xsl:sequence select="if ($a:controls($key) is $control) then $key else concat($key, '-', generate-id($control))"/>
    </xsl:function>

    <xsl:function name="a:error" as="xs:string?">
        <xsl:param name="control" as="element()"/>
        <xsl:sequence select="$a:errors(a:key($control, $control/@name))"/>
    </xsl:function>

    <xsl:template match="bebop:form" mode="kit">
        <form method="{@method}" action="{@action}" novalidate="" data-form="{@name}"
            class="{if (@method = 'get') then 'filter' else 'form'}">
            <xsl:copy-of select="@enctype"/>
            <xsl:if test="@method = 'get'"><xsl:attribute name="hx-boost">true</xsl:attribute></xsl:if>
            <xsl:if test="bebop:formErrors">
                <div class="notice danger errors" role="alert" tabindex="-1" autofocus="">
                    <xsl:sequence select="a:icon('danger')"/>
                    <div>
                        <strong>{a:say('There is a problem', 'Es gibt ein Problem')}</strong>
                        <ul><xsl:apply-templates select="bebop:formErrors" mode="kit"/></ul>
                    </div>
                </div>
            </xsl:if>
            <xsl:apply-templates select="* except bebop:formErrors" mode="kit"/>
        </form>
    </xsl:template>

    <xsl:template match="bebop:formErrors" mode="kit">
        <xsl:variable name="control" select="$a:controls(a:key(., @id))[not(@type = 'hidden')]"/>
        <li>
            <xsl:choose>
                <xsl:when test="$control">
                    <a href="#{a:id($control)}">{$control[not(self::kit:tick)]/concat(@label, ': ')}{@message}</a>
                </xsl:when>
                <xsl:otherwise>{@message}</xsl:otherwise>
            </xsl:choose>
        </li>
    </xsl:template>

    <xsl:template match="bebop:pageState | bebop:formWidget[@type = 'hidden']" mode="kit">
        <input type="hidden" name="{@name}" value="{@value}"/>
    </xsl:template>

    <xsl:template match="bebop:formWidget[@type = 'submit']" mode="kit">
        <button class="button {@tone}">
            <xsl:copy-of select="@name"/>
            <xsl:if test="not(@name)"><xsl:attribute name="id" select="concat(../@name, '-apply')"/></xsl:if>
            <xsl:value-of select="@value"/>
        </button>
    </xsl:template>

    <xsl:template match="kit:tick" mode="kit">
        <input type="checkbox" id="{a:id(.)}" aria-label="{@label}">
            <xsl:copy-of select="@name, @value, @checked"/>
        </input>
    </xsl:template>

    <xsl:template match="bebop:formWidget[@type = 'checkbox']" mode="kit">
        <div class="field">
            <label class="option">
                <input><xsl:call-template name="a:control"/><xsl:copy-of select="@type, @value, @checked"/></input>
                <span>{@label}</span>
            </label>
            <xsl:call-template name="a:remarks"/>
        </div>
    </xsl:template>

    <xsl:template match="bebop:formWidget | bebop:textarea | bebop:select" mode="kit">
        <div class="field">
            <label for="{a:id(.)}" id="{a:id(.)}-label" class="label {@required}">{@label}</label>
            <xsl:call-template name="a:remarks"/>
            <xsl:apply-templates select="." mode="control"/>
        </div>
    </xsl:template>

    <xsl:template match="bebop:formWidget" mode="control">
        <input>
            <xsl:call-template name="a:control"/>
            <xsl:copy-of select="@type, @value[../@type != 'file'], @multiple, @accept, @min, @max, @step, @inputmode"/>
        </input>
    </xsl:template>

    <xsl:template match="bebop:textarea" mode="control">
        <textarea>
            <xsl:call-template name="a:control"/>
            <xsl:copy-of select="@rows"/>
            <xsl:for-each select="@section"><xsl:attribute name="data-section" select="."/></xsl:for-each>
            <xsl:if test="@widget = 'code'"><xsl:attribute name="spellcheck">false</xsl:attribute></xsl:if>
            <xsl:value-of select="@value"/>
        </textarea>
    </xsl:template>

    <xsl:template match="bebop:select" mode="control">
        <select>
            <xsl:call-template name="a:control"/>
            <xsl:for-each select="bebop:option">
                <option><xsl:copy-of select="@value, @selected"/>{@label}</option>
            </xsl:for-each>
        </select>
    </xsl:template>

    <xsl:template match="bebop:radioGroup | bebop:checkboxGroup" mode="kit">
        <fieldset class="field options" id="{a:id(.)}" tabindex="-1">
            <xsl:call-template name="a:described"/>
            <legend class="label {@required}">{@label}</legend>
            <xsl:call-template name="a:remarks"/>
            <xsl:for-each select="*">
                <label class="option">
                    <input type="{local-name()}"><xsl:copy-of select="../@name, @value, @checked"/></input>
                    <span>{@label}</span>
                </label>
            </xsl:for-each>
        </fieldset>
    </xsl:template>

    <xsl:template name="a:control">
        <xsl:attribute name="id" select="a:id(.)"/>
        <xsl:copy-of select="@name, @required, @autocomplete, @placeholder, @readonly, @autofocus, @lang, @dir"/>
        <xsl:for-each select="@widget"><xsl:attribute name="data-widget" select="."/></xsl:for-each>
        <xsl:if test="a:error(.)"><xsl:attribute name="aria-invalid">true</xsl:attribute></xsl:if>
        <xsl:call-template name="a:described"/>
    </xsl:template>

    <xsl:template name="a:described">
        <xsl:if test="@hint or a:error(.)">
            <xsl:attribute name="aria-describedby"
                select="concat(a:id(.), '-hint')[current()/@hint], concat(a:id(.), '-error')[a:error(current())]"/>
        </xsl:if>
    </xsl:template>

    <xsl:template name="a:remarks">
        <xsl:if test="@hint"><p class="hint" id="{a:id(.)}-hint">{@hint}</p></xsl:if>
        <xsl:if test="a:error(.)"><p class="error" id="{a:id(.)}-error">{a:error(.)}</p></xsl:if>
    </xsl:template>
</xsl:stylesheet>
