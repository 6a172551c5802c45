<?xml version="1.0" encoding="UTF-8"?>
<content-item-layout>
    <if-content-item>
        <article>
            <header class="page-header">
                <h1><content-item-title/></h1>
                <pIfNotEmpty class="lead"><image-description/></pIfNotEmpty>
            </header>
            <div class="images">
                <figure>
                    <show-image><img width="1472" with-srcset="(min-width: 50rem) 46rem, 100vw"/></show-image>
                    <figcaption><show-property name="caption"/></figcaption>
                </figure>
            </div>
            <div class="prose"><main-text/></div>
            <dl class="facts">
                <if-not-empty property="artist">
                    <dt><show-text>image/artist</show-text></dt>
                    <dd><show-property name="artist"/></dd>
                </if-not-empty>
                <if-property name="publishDate">
                    <dt><show-text>image/published</show-text></dt>
                    <dd>
                        <image-publishdate>
                            <date-format default="true"><day/><space/><month-name/><space/><year/></date-format>
                            <date-format lang="de"><day/>.<space/><month-name/><space/><year/></date-format>
                        </image-publishdate>
                    </dd>
                </if-property>
                <if-not-empty property="source">
                    <dt><show-text>image/source</show-text></dt>
                    <dd><show-property name="source"/></dd>
                </if-not-empty>
                <if-not-empty property="copyright">
                    <dt><show-text>image/copyright</show-text></dt>
                    <dd><show-property name="copyright"/></dd>
                </if-not-empty>
                <if-not-empty property="license">
                    <dt><show-text>image/license</show-text></dt>
                    <dd><show-property name="license"/></dd>
                </if-not-empty>
                <if-not-empty property="site">
                    <dt><show-text>image/site</show-text></dt>
                    <dd><show-property name="site"/></dd>
                </if-not-empty>
                <if-not-empty property="material">
                    <dt><show-text>image/material</show-text></dt>
                    <dd><show-property name="material"/></dd>
                </if-not-empty>
                <if-not-empty property="technique">
                    <dt><show-text>image/technique</show-text></dt>
                    <dd><show-property name="technique"/></dd>
                </if-not-empty>
                <if-not-empty property="origin">
                    <dt><show-text>image/origin</show-text></dt>
                    <dd><show-property name="origin"/></dd>
                </if-not-empty>
                <if-not-empty property="origSize">
                    <dt><show-text>image/size</show-text></dt>
                    <dd><show-property name="origSize"/></dd>
                </if-not-empty>
            </dl>
            <include file="fragments/images.xml"/>
            <include file="fragments/attachments.xml"/>
        </article>
    </if-content-item>
</content-item-layout>
