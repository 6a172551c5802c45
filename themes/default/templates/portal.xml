<?xml version="1.0" encoding="UTF-8"?>
<page-layout extends="page.xml">
    <block name="main">
        <if-no-portal-banner>
            <div class="wrap portal-header">
                <h1><portal-title/></h1>
                <pIfNotEmpty class="lead"><portal-description/></pIfNotEmpty>
            </div>
        </if-no-portal-banner>
        <portal-workspace>
            <div class="wrap portal-menu">
                <if-portal-pages>
                    <portal-list>
                        <nav class="portal-tabs" with-label="pages" with-label-module="portal">
                            <ul>
                                <portal-page-link>
                                    <li><a with-current="true"><portal-page-title/></a></li>
                                </portal-page-link>
                            </ul>
                        </nav>
                    </portal-list>
                </if-portal-pages>
                <portal-workspace-edit-links/>
            </div>
            <portal-cells/>
        </portal-workspace>
    </block>
</page-layout>
