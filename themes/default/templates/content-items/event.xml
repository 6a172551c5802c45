<?xml version="1.0" encoding="UTF-8"?>
<content-item-layout>
    <if-content-item>
        <article>
            <header class="page-header">
                <h1><content-item-title/></h1>
                <pIfNotEmpty class="lead"><lead-text/></pIfNotEmpty>
            </header>
            <dl class="facts">
                <dt><show-text>event/when</show-text></dt>
                <dd>
                    <start-date>
                        <date-format default="true"><day/><space/><month-name/><space/><year/></date-format>
                        <date-format lang="de"><day/>.<space/><month-name/><space/><year/></date-format>
                    </start-date>
                    <if-property name="startTime">,<space/><start-time/></if-property>
                    <if-end-date>
                        <space/>–<space/>
                        <end-date>
                            <date-format default="true"><day/><space/><month-name/><space/><year/></date-format>
                            <date-format lang="de"><day/>.<space/><month-name/><space/><year/></date-format>
                        </end-date>
                        <if-property name="endTime">,<space/><end-time/></if-property>
                    </if-end-date>
                    <if-no-end-date>
                        <if-property name="endTime"><space/>–<space/><end-time/></if-property>
                    </if-no-end-date>
                    <event-date-addendum><br/><event-date-addendum-text/></event-date-addendum>
                </dd>
                <location>
                    <dt><show-text>event/where</show-text></dt>
                    <dd><location-text/></dd>
                </location>
                <main-contributor>
                    <dt><show-text>event/who</show-text></dt>
                    <dd><main-contributor-text/></dd>
                </main-contributor>
                <event-type>
                    <dt><show-text>event/kind</show-text></dt>
                    <dd><event-type-text/></dd>
                </event-type>
                <if-not-empty property="cost">
                    <dt><show-text>event/cost</show-text></dt>
                    <dd><show-property name="cost"/></dd>
                </if-not-empty>
            </dl>
            <include file="fragments/images.xml"/>
            <div class="prose"><main-text/></div>
            <include file="fragments/attachments.xml"/>
        </article>
    </if-content-item>
</content-item-layout>
