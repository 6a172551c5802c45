<?xml version="1.0" encoding="UTF-8"?>
<page-layout extends="frame.xml">
    <block name="content">
        <h1><show-page-title useRootCategoryIndexItemTitle="true" or-document-title="true"/></h1>
        <portal-workspace>
            <portal-list>
                <ul class="tabs">
                    <portal-page-link>
                        <li><a with-current="true"><portal-page-title/></a></li>
                    </portal-page-link>
                </ul>
            </portal-list>
            <portal-workspace-columns>
                <div class="portal-columns">
                    <portal-workspace-column>
                        <column-layouts format="*">
                            <column-layout>
                                <div class="portal-column"><portal-workspace-portlets/></div>
                            </column-layout>
                        </column-layouts>
                    </portal-workspace-column>
                </div>
            </portal-workspace-columns>
        </portal-workspace>
        <portal-grid-workspace>
            <portal-grid-workspace-rows>
                <portal-grid-workspace-row>
                    <portal-grid-workspace-columns>
                        <div class="portal-columns">
                            <portal-grid-workspace-column>
                                <column-layouts format="*">
                                    <column-layout>
                                        <div class="portal-column">
                                            <portal-grid-workspace-column-portlets/>
                                        </div>
                                    </column-layout>
                                </column-layouts>
                            </portal-grid-workspace-column>
                        </div>
                    </portal-grid-workspace-columns>
                </portal-grid-workspace-row>
            </portal-grid-workspace-rows>
        </portal-grid-workspace>
        <portal-workspace-edit-links/>
    </block>
</page-layout>
