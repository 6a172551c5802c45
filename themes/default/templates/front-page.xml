<?xml version="1.0" encoding="UTF-8"?>
<page-layout extends="page.xml">
    <block name="main">
        <if-content-item>
            <content-item style="hero"/>
        </if-content-item>
        <if-no-content-item>
            <div class="hero">
                <div class="wrap">
                    <div class="hero-text">
                        <h1><show-site-name/></h1>
                        <pIfNotEmpty class="lead"><category-description/></pIfNotEmpty>
                    </div>
                </div>
            </div>
        </if-no-content-item>
        <category-children>
            <section class="band">
                <div class="wrap">
                    <h2><show-text>front/topics</show-text></h2>
                    <include file="fragments/tiles.xml"/>
                </div>
            </section>
        </category-children>
        <object-list id="itemList">
            <section class="band tinted">
                <div class="wrap">
                    <h2><show-text>front/news</show-text></h2>
                    <ul class="cards">
                        <object-list-item><content-item mode="list"/></object-list-item>
                    </ul>
                    <include file="fragments/pager.xml"/>
                </div>
            </section>
        </object-list>
        <object-list id="pageList">
            <section class="band">
                <div class="wrap">
                    <h2><show-text>front/pages</show-text></h2>
                    <ul class="links">
                        <object-list-item><content-item mode="list" style="link"/></object-list-item>
                    </ul>
                </div>
            </section>
        </object-list>
        <if-no-content-item>
            <!-- pages.css hides this as soon as any band precedes it. -->
            <div class="wrap empty-site">
                <h2><show-text>front/empty/title</show-text></h2>
                <p><show-text>front/empty/text</show-text></p>
            </div>
        </if-no-content-item>
    </block>
</page-layout>
