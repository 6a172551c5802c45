<?xml version="1.0" encoding="UTF-8"?>
<xsl:stylesheet version="3.0"
    xmlns:bebop="http://www.arsdigita.com/bebop/1.0"
    xmlns:c="urn:masthead:compiler"
    xmlns:e="urn:masthead:engine"
    xmlns:foundry="http://foundry.libreccm.org"
    xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

    <foundry:doc-file title="Forms">
        Forms that an application puts in the data tree as <code>bebop:form</code>, and form items.
    </foundry:doc-file>

    <c:value name="e:form" as="element()?" select="()"/>
    <c:value name="e:field" as="element()?" select="()"/>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>An application's forms, whole: errors, labelled fields and buttons.</doc-desc>
        <doc-attributes>
            <doc-attribute name="name">Only the form of this name.</doc-attribute>
        </doc-attributes>
    </foundry:doc>
    <xsl:template match="show-form">
        <xsl:apply-templates select="$data-tree//bebop:form[`empty(@name)` or @name = `@name`]"
            mode="e:foreign"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            Gate: the page has this form. Writes the <code>form</code> element with its hidden
            fields, and leaves the rest to its children.
        </doc-desc>
        <doc-attributes>
            <doc-attribute name="name">The form; by default the first.</doc-attribute>
        </doc-attributes>
    </foundry:doc>
    <xsl:template match="data-form">
        <xsl:for-each select="($data-tree//bebop:form[`empty(@name)` or @name = `@name`])[1]">
            <form>
                <xsl:copy-of select="@action, @method, @enctype"/>
                <c:use macro="common-attributes"/>
                <xsl:apply-templates
                    select=".//bebop:pageState | .//bebop:formWidget[@type = 'hidden']"
                    mode="e:control"/>
                <c:children e:form="."/>
            </form>
        </xsl:for-each>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>What is wrong with the form as a whole.</doc-desc>
    </foundry:doc>
    <xsl:template match="data-form//form-errors">
        <xsl:value-of select="$e:form//bebop:formErrors[not(@id)]/@message"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            Loop over the visible fields, without the buttons. Sets the class <code>invalid</code>
            for one with an error.
        </doc-desc>
        <doc-attributes>
            <doc-attribute name="name">Only the field of this name.</doc-attribute>
        </doc-attributes>
    </foundry:doc>
    <xsl:template match="data-form//form-field">
        <xsl:for-each select="$e:form//bebop:*[e:is-field(.)][`empty(@name)` or @name = `@name`]">
            <c:children select="*"
                e:field="."
                class="if (e:field-errors(.)) then 'invalid' else ''"/>
        </xsl:for-each>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The field's <code>label</code>.</doc-desc>
    </foundry:doc>
    <xsl:template match="form-field//field-label">
        <label for="{e:field-id($e:field)}">
            <c:use macro="common-attributes"/>
            <xsl:value-of select="$e:field/@label"/>
        </label>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The field's control, holding what was typed.</doc-desc>
    </foundry:doc>
    <xsl:template match="form-field//field-control">
        <xsl:apply-templates select="$e:field" mode="e:control"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The field's hint, and what is wrong with its value.</doc-desc>
    </foundry:doc>
    <xsl:template match="form-field//(field-hint|field-errors)">
        <xsl:value-of
            select="if (`name() = 'field-hint'`) then $e:field/@hint else
                e:field-errors($e:field)"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The form's buttons.</doc-desc>
    </foundry:doc>
    <xsl:template match="data-form//form-buttons">
        <xsl:apply-templates select="$e:form//bebop:formWidget[@type = ('submit', 'reset')]"
            mode="e:control"/>
    </xsl:template>

    <xsl:function name="e:is-field" as="xs:boolean">
        <xsl:param name="widget" as="element()"/>
        <xsl:sequence
            select="local-name($widget) = ('formWidget', 'textarea', 'select', 'multiSelect',
                'radioGroup', 'checkboxGroup') and not($widget/@type = ('hidden', 'submit',
                'reset'))"/>
    </xsl:function>

    <xsl:function name="e:field-errors" as="attribute()*">
        <xsl:param name="field" as="element()?"/>
        <xsl:sequence
            select="$field/ancestor::bebop:form[1]//bebop:formErrors[@id = $field/@name]/@message"/>
    </xsl:function>

    <xsl:function name="e:field-id" as="xs:string">
        <xsl:param name="field" as="element()?"/>
        <xsl:sequence
            select="string-join(($field/ancestor::bebop:form[1]/@name, $field/@name), '-')"/>
    </xsl:function>

    <xsl:template match="bebop:form" mode="e:foreign">
        <form>
            <xsl:copy-of select="@action, @method, @enctype, @id, @class"/>
            <xsl:apply-templates mode="e:foreign"/>
        </form>
    </xsl:template>

    <xsl:template match="bebop:formErrors" mode="e:foreign">
        <xsl:if test="not(@id)">
            <p class="form-error" role="alert">
                <xsl:value-of select="@message"/>
            </p>
        </xsl:if>
    </xsl:template>

    <xsl:template match="bebop:link" mode="e:foreign">
        <a href="{@href}">
            <xsl:apply-templates mode="e:foreign"/>
        </a>
    </xsl:template>

    <xsl:template match="bebop:pageState | bebop:formWidget[not(e:is-field(.))]" mode="e:foreign">
        <xsl:apply-templates select="." mode="e:control"/>
    </xsl:template>

    <xsl:template match="bebop:*[e:is-field(.)]" mode="e:foreign">
        <xsl:variable name="group" select="ends-with(local-name(), 'Group')"/>
        <xsl:element name="{if ($group) then 'fieldset' else 'div'}">
            <xsl:attribute name="class" select="'form-field'"/>
            <xsl:copy-of select="@hidden"/>
            <xsl:choose>
                <xsl:when test="$group">
                    <legend>
                        <xsl:value-of select="@label"/>
                    </legend>
                </xsl:when>
                <xsl:otherwise>
                    <label for="{e:field-id(.)}">
                        <xsl:value-of select="@label"/>
                    </label>
                </xsl:otherwise>
            </xsl:choose>
            <xsl:for-each select="@hint">
                <p class="form-hint" id="{e:field-id(..)}-hint">
                    <xsl:value-of select="."/>
                </p>
            </xsl:for-each>
            <xsl:if test="e:field-errors(.)">
                <p class="form-error" id="{e:field-id(.)}-error" role="alert">
                    <xsl:value-of select="e:field-errors(.)"/>
                </p>
            </xsl:if>
            <xsl:apply-templates select="." mode="e:control">
                <xsl:with-param name="described-by"
                    select="(@hint/'-hint', e:field-errors(.)[1]/'-error') !
                        concat(e:field-id(current()), .)"/>
            </xsl:apply-templates>
        </xsl:element>
    </xsl:template>

    <xsl:template match="bebop:pageState" mode="e:control">
        <input type="hidden" name="{@name}" value="{@value}"/>
    </xsl:template>

    <xsl:template match="bebop:radioGroup | bebop:checkboxGroup" mode="e:control">
        <xsl:for-each select="bebop:radio | bebop:checkbox">
            <label>
                <input type="{local-name()}" name="{../@name}">
                    <xsl:copy-of select="@value, @checked"/>
                </input>
                <xsl:value-of select="bebop:label, @label"/>
            </label>
        </xsl:for-each>
    </xsl:template>

    <xsl:template match="*" mode="e:control">
        <xsl:param name="described-by" as="xs:string*"/>
        <xsl:element
            name="{if (self::bebop:formWidget) then 'input' else if (self::bebop:textarea) then
                'textarea' else 'select'}">
            <xsl:if test="e:is-field(.)">
                <xsl:attribute name="id" select="e:field-id(.)"/>
            </xsl:if>
            <xsl:copy-of
                select="@name, @required, @disabled, @readonly, @maxlength, @size, @rows, @cols,
                    @autocomplete, self::bebop:formWidget/(@type, @value, @checked, @multiple)"/>
            <xsl:if test="exists($described-by)">
                <xsl:attribute name="aria-describedby" select="$described-by"/>
            </xsl:if>
            <xsl:if test="@tone">
                <xsl:attribute name="class" select="@tone"/>
            </xsl:if>
            <xsl:if test="self::bebop:multiSelect">
                <xsl:attribute name="multiple" select="'multiple'"/>
            </xsl:if>
            <xsl:if test="e:field-errors(.)">
                <xsl:attribute name="aria-invalid" select="'true'"/>
            </xsl:if>
            <xsl:value-of select="self::bebop:textarea/@value"/>
            <xsl:for-each select="bebop:option">
                <option>
                    <xsl:copy-of select="@value, @selected"/>
                    <xsl:value-of select="bebop:label, @label"/>
                </option>
            </xsl:for-each>
        </xsl:element>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The description of a form item.</doc-desc>
    </foundry:doc>
    <xsl:template match="content-item-layout//form-description">
        <xsl:value-of select="$contentitem-tree/form/description"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            A form item as a whole <code>form</code>, posted to its <code>remoteUrl</code> if it is
            remote and otherwise to its <code>formAction</code>.
        </doc-desc>
    </foundry:doc>
    <xsl:template match="content-item-layout//form-components">
        <xsl:for-each select="$contentitem-tree/form[1]">
            <form method="post">
                <xsl:attribute name="action"
                    select="(../remoteUrl[not(../remote = 'false')], ../@formAction)[. != ''][1]"/>
                <c:use macro="common-attributes"/>
                <xsl:call-template name="e:form-components"/>
            </form>
        </xsl:for-each>
    </xsl:template>

    <xsl:template name="e:form-components">
        <xsl:for-each select="component">
            <xsl:sort select="number((link/orderNumber, orderNumber)[1])"/>
            <xsl:variable name="kind"
                select="lower-case(replace((defaultDomainClass, objectType, '')[1],
                    '^.*\.(Persistent)?', ''))"/>
            <xsl:variable name="type"
                select="map {'submit': 'submit', 'hidden': 'hidden', 'password': 'password',
                    'emailfield': 'email', 'date': 'date'}($kind)"/>
            <xsl:choose>
                <xsl:when test="$kind = 'heading'">
                    <h2>
                        <xsl:value-of select="description"/>
                    </h2>
                </xsl:when>
                <xsl:when test="$kind = 'text'">
                    <div>
                        <xsl:value-of select="description" disable-output-escaping="yes"/>
                    </div>
                </xsl:when>
                <xsl:when test="$kind = 'horizontalrule'">
                    <hr/>
                </xsl:when>
                <xsl:when test="$kind = ('label', 'widgetlabel')">
                    <label>
                        <xsl:for-each select="(widget/parameterName)[1]">
                            <xsl:attribute name="for" select="."/>
                        </xsl:for-each>
                        <xsl:value-of select="label"/>
                    </label>
                </xsl:when>
                <xsl:when test="$kind = ('radiogroup', 'checkboxgroup')">
                    <xsl:for-each select="component">
                        <label>
                            <input type="{substring-before($kind, 'group')}"
                                name="{../parameterName}"
                                value="{(parameterValue, value)[1]}"/>
                            <xsl:value-of select="label"/>
                        </label>
                    </xsl:for-each>
                </xsl:when>
                <xsl:when test="parameterName">
                    <xsl:variable name="control"
                        select="if ($kind = 'textarea') then $kind else if (ends-with($kind,
                            'select')) then 'select' else 'input'"/>
                    <xsl:element name="{$control}">
                        <xsl:attribute name="id" select="parameterName"/>
                        <xsl:attribute name="name" select="parameterName"/>
                        <xsl:if test="e:true(widgetrequired)">
                            <xsl:attribute name="required" select="'required'"/>
                        </xsl:if>
                        <xsl:if test="$kind = 'multipleselect'">
                            <xsl:attribute name="multiple" select="'multiple'"/>
                        </xsl:if>
                        <xsl:if test="$control = 'input'">
                            <xsl:attribute name="type" select="($type, 'text')[1]"/>
                            <xsl:attribute name="value" select="defaultValue"/>
                        </xsl:if>
                        <xsl:value-of select="defaultValue[$control = 'textarea']"/>
                        <xsl:for-each select="component[$control = 'select']">
                            <option value="{(parameterValue, value)[1]}">
                                <xsl:value-of select="label"/>
                            </option>
                        </xsl:for-each>
                    </xsl:element>
                </xsl:when>
                <xsl:otherwise>
                    <xsl:call-template name="e:form-components"/>
                </xsl:otherwise>
            </xsl:choose>
        </xsl:for-each>
    </xsl:template>
</xsl:stylesheet>
