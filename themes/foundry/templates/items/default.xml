<?xml version="1.0" encoding="UTF-8"?>
<content-item-layout>
    <article>
        <if-empty property="lead">
            <if-empty property="textAsset">
                <if-not-empty property="pageDescription">
                    <div><show-property name="pageDescription"/></div>
                </if-not-empty>
            </if-empty>
        </if-empty>
        <pIfNotEmpty class="lead"><lead-text/></pIfNotEmpty>
        <if-not-empty property="summary"><p><show-property name="summary"/></p></if-not-empty>
        <include file="parts/images.xml"/>
        <if-main-text><div class="text"><main-text/></div></if-main-text>
        <include file="parts/attachments.xml"/>
    </article>
</content-item-layout>
